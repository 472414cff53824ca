import { labelsOf } from '../../core/joining/joining.ts';
import { MAX_HAND_ORDER } from '../../core/limits.ts';
import { findRule } from '../../core/rules/catalogue.ts';
import { STARTERS } from '../../core/rules/formula-starters.ts';
import { asFormula, withStarter } from '../../core/settings/as-formula.ts';
import { withOrder, withRegister, withRule, withSwaps } from '../../core/settings/changes.ts';
import { registerAt } from '../../core/settings/register-spelling.ts';
import { FIGURE_1, sameSettings, type Settings } from '../../core/settings/settings.ts';
import { InputError } from '../../core/text/input-error.ts';
import { changeWork, snapshotBefore, type Edit } from '../change.ts';
import { compute } from '../compute.ts';
import { showNotice } from '../notice.ts';
import { settingsAtOrder, type Snapshot } from '../plan-change.ts';
import { useResult } from '../result.ts';
import { useSettings } from '../settings.ts';
import { useView } from '../view.ts';

export function chooseOrder(n: number, edit?: Edit): void {
  changeWork({ settings: settingsAtOrder(snapshotBefore(edit), n) }, { edit });
}

export function chooseParameter(k: bigint, edit?: Edit): void {
  changeWork({ settings: { ...snapshotBefore(edit).settings, k } }, { edit });
}

/** Throws an InputError if `spelling` is not a valid register. If `n` is given, it changes in the same undo step. */
export function chooseRegister(spelling: string, n?: number, edit?: Edit): void {
  const settings = withRegister(snapshotBefore(edit).settings, spelling, n);
  changeWork({ settings }, { edited: 'register', spelling, edit });
}

/** Handles typing in the register field. Blank text, or the field's original text, restores the original register. */
export function typeRegister(text: string, edit: Edit): void {
  if (['', snapshotBefore(edit).settings.register].includes(text.trim())) changeWork({}, { edit });
  else chooseRegister(text, undefined, edit);
}

/** Switches to the user's own tree, which starts as a copy of the tree on screen. */
function startOwnTree(): void {
  const { result, working, noTree } = useResult.getState();
  if (noTree && !working)
    return showNotice(
      'This formula gives no tree to copy. Choose another rule first, then edit its tree.',
      'note',
    );
  if (!result || working)
    return showNotice(
      'Wait until the tree is drawn, and choose again. Your own tree starts as a copy of it.',
      'note',
    );
  changeWork({ settings: withSwaps(result.settings, labelsOf(result)) }, { edited: 'tree' });
  showNotice('To change this tree, select a cycle, then one of its unused pairs.', 'note');
}

/** Restores the user's saved formula. If there is none, converts the current rule to a formula. */
function startFormula({ settings, origin }: Snapshot): void {
  const { n } = settings;
  if (origin.setAside)
    return changeWork({ settings: withOrder(origin.setAside, n, origin.typedRegister) });
  const { result } = useResult.getState();
  const same = asFormula(
    settings,
    result && sameSettings(result.settings, settings) ? labelsOf(result) : undefined,
  );
  changeWork({ settings: same ?? withStarter(settings, STARTERS[0]) }, { formula: 'starter' });
  if (!same)
    showNotice(
      `This rule has no short formula at n = ${n}, so the formula starts from Sala’s rule. Undo takes you back.`,
      'note',
    );
}

export function chooseRule(rule: string): void {
  const { settings, origin } = snapshotBefore();
  // The arrow keys may return to the rule that they started from. An empty change then cancels their undo step.
  if (rule === settings.rule) return changeWork({});
  if (findRule(rule).takesFormula) return startFormula(snapshotBefore());
  const typed = origin.typedRegister;
  const register = settings.register ?? (typed && registerAt(typed, settings.n)?.id);
  try {
    const next = withRule({ ...settings, register }, rule);
    if (findRule(rule).takesSwaps) startOwnTree();
    else changeWork({ settings: next });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    showNotice(error.message);
  }
}

/** Loads settings from an example, a table row or a file. By hand shows no rule, so Tree opens instead. */
export function loadSettings(
  settings: Settings,
  tab = useView.getState().tab,
  spelling?: string,
): void {
  changeWork({ settings, tab: tab === 'hand' ? 'tree' : tab }, { spelling });
}

export function loadFigure1(): void {
  const view = { tab: 'tree', layout: undefined, mode: 'join', learn: undefined } as const;
  changeWork({ settings: FIGURE_1, ...view });
}

/** Leaves the lesson for By hand. Keeps the user's settings, unless n is too large for that tab. */
export function tryByHand(): void {
  const settings = useSettings.getState();
  changeWork({
    settings: settings.n <= MAX_HAND_ORDER ? settings : FIGURE_1,
    tab: 'hand',
    learn: undefined,
  });
}

export const pinRule = (): void => changeWork({ pin: useSettings.getState() });
export const unpinRule = (): void => changeWork({ pin: undefined });

/** Runs the computation again after a failure. */
export const retryWork = (): void => compute();
