import type { Starter } from '../../core/rules/formula-starters.ts';
import { withStarter } from '../../core/settings/as-formula.ts';
import { sameSettings } from '../../core/settings/settings.ts';
import { writeAddress } from '../address.ts';
import { changeWork, snapshotBefore, type Edit } from '../change.ts';
import { useOrigin, useSettings } from '../settings.ts';

/** Keeps each version of the editor's text. It becomes the rule only once it is known to run. */
export function typeFormula(text: string): void {
  useOrigin.setState({ draft: text === useSettings.getState().formula ? undefined : text });
}

/** Stores the draft in the history's entry, so that it survives a reload. */
export const saveDraft = (): void => writeAddress();

/** Makes a draft that has run without a fault the rule, unless the text has changed since. */
export function acceptDraft(draft: string, formula: string, edit: Edit): void {
  if (useOrigin.getState().draft !== draft) return;
  // The step before must not keep the draft, or Undo would accept it again.
  useOrigin.setState({ draft: undefined });
  const settings = { ...snapshotBefore(edit).settings, formula };
  changeWork({ settings }, { formula: 'typed', edit });
}

export function startFormulaFrom(starter: Starter): void {
  const before = useSettings.getState();
  const settings = withStarter(before, starter);
  // With no change of settings there is no step to undo, but the editor's own undo has the draft.
  changeWork({ settings }, { formula: 'starter' });
  if (sameSettings(before, settings)) saveDraft();
}
