import type { Starter } from '../../core/rules/known-formulas.ts';
import { endsOf } from '../../core/rules/parameters/range-text.ts';
import { withStarter } from '../../core/settings/as-formula.ts';
import { registerOf, type Settings } from '../../core/settings/settings.ts';
import { writeAddress } from '../address.ts';
import { changeWork, snapshotBefore, type Edit } from '../change.ts';
import { addToNotice } from '../notice.ts';
import { currentSettings, useOrigin } from '../settings.ts';

/** Stores the editor's text as the draft. It becomes the rule only once it is known to run. */
export function typeFormula(text: string): void {
  useOrigin.setState({ draft: text === currentSettings().formula ? undefined : text });
}

/** Stores the draft in the history's entry, so that it survives a reload. */
export const saveDraft = (): void => writeAddress();

/** Makes a draft the rule, once it has run without a fault. Does nothing if the user has typed more since. */
export function acceptDraft(draft: string, formula: string, edit: Edit): void {
  if (useOrigin.getState().draft !== draft) return;
  // Clear the draft before the step is recorded, or Undo would restore it and apply it again.
  useOrigin.setState({ draft: undefined });
  const settings = { ...snapshotBefore(edit).spec.settings, formula };
  changeWork({ settings }, { formula: 'typed', edit });
}

/** Sentences that say what else a starter formula changed: the register, the range or k. */
function describeSideEffects(before: Settings, after: Settings): string[] {
  const register = registerOf(after);
  return [
    register.text !== registerOf(before).text && `The register is now the ${register.name}.`,
    after.ks !== before.ks &&
      (after.ks
        ? `The range of k is now from ${endsOf(after.ks).join(' to ')}.`
        : 'The range of k is removed.'),
    after.k !== before.k && after.ks !== undefined && `Now k = ${after.k}.`,
  ].filter((sentence) => sentence !== false);
}

export function startFormulaFrom(starter: Starter): void {
  const before = currentSettings();
  const settings = withStarter(before, starter);
  changeWork({ settings }, { formula: 'starter' });
  const effects = describeSideEffects(before, settings);
  if (effects.length > 0) addToNotice(effects.join(' '));
}
