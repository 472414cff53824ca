import { labelsOf } from '../../core/joining/joining.ts';
import { MAX_HAND_ORDER } from '../../core/limits.ts';
import { whyMissing } from '../../core/registers/register.ts';
import { findRegister } from '../../core/registers/spellings/find-register.ts';
import { findRule } from '../../core/rules/catalogue.ts';
import { PAPER } from '../../core/rules/known-formulas.ts';
import { reduceParameter } from '../../core/rules/parameters/parameter.ts';
import { asFormula, withStarter } from '../../core/settings/as-formula.ts';
import { withOrder, withRegister, withRule, withSwaps } from '../../core/settings/changes.ts';
import { FIGURE_1, registerOf, sameSettings, type Settings } from '../../core/settings/settings.ts';
import { InputError } from '../../core/text/input-error.ts';
import { changeWork, snapshotBefore, type Edit } from '../change.ts';
import { compute, stopComputing } from '../compute.ts';
import { addToNotice, showNotice } from '../notice.ts';
import type { Snapshot } from '../plan-change.ts';
import { useResult } from '../result.ts';
import { currentSettings } from '../settings.ts';
import { HOME_TAB, TABS } from '../tabs.ts';
import { useView } from '../view.ts';

const ifExisting = (register: string | undefined, n: number): string | undefined =>
  register && !whyMissing(findRegister(register), n) ? register : undefined;

export function chooseOrder(n: number, edit?: Edit): void {
  const { spec, origin } = snapshotBefore(edit);
  const settings = withOrder(spec.settings, n);
  const register = ifExisting(origin.missingRegister, n);
  changeWork({ settings: register ? withRegister(settings, register) : settings }, { edit });
  if (register) addToNotice(`Your typed register exists at n = ${n}, so it is in use again.`);
}

export function chooseParameter(k: bigint, edit?: Edit): void {
  changeWork({ settings: { ...snapshotBefore(edit).spec.settings, k } }, { edit });
}

/** Sets a formula's range of k, or removes it. */
export function chooseRange(ks: string | undefined, edit?: Edit): void {
  changeWork({ settings: { ...snapshotBefore(edit).spec.settings, ks } }, { edit });
}

/** Throws an InputError if `text` is not a valid register. If `n` is given, it changes in the same undo step. */
export function chooseRegister(text: string, n?: number, edit?: Edit): void {
  const settings = withRegister(snapshotBefore(edit).spec.settings, text, n);
  changeWork({ settings }, { edited: 'register', edit });
}

/** Applies a click on a tap, or Reverse. `text` has fixed cells, so a register that was written in n gets a notice. */
export function editTaps(text: string): void {
  const before = currentSettings();
  chooseRegister(text);
  if (registerOf(before).formulaInN)
    addToNotice(
      `The register is now written out for n = ${before.n}, so its taps no longer move with n.`,
    );
}

/** Handles typing in the register field. Blank text, or the field's original text, restores the original register. */
export function typeRegister(text: string, edit: Edit): void {
  if (['', snapshotBefore(edit).spec.settings.register].includes(text.trim()))
    changeWork({}, { edit });
  else chooseRegister(text, undefined, edit);
}

/** Switches to the user's own tree, which starts as a copy of the tree on screen. Returns false if there is none. */
function startOwnTree(): boolean {
  const { result, working, noTree } = useResult.getState();
  if (!result || working) {
    showNotice(
      noTree && !working
        ? 'This formula gives no tree to copy. Choose another rule first, then edit its tree.'
        : 'Wait until the tree is drawn, and choose again. Your own tree starts as a copy of it.',
      'note',
    );
    return false;
  }
  changeWork({ settings: withSwaps(result.settings, labelsOf(result)) }, { edited: 'tree' });
  showNotice('To change this tree, select a cycle, then one of its unused pairs.', 'note');
  return true;
}

/** Restores the user's saved formula. If there is none, converts the current rule to a formula. */
function startFormula({ spec: { settings }, origin }: Snapshot): void {
  const { n } = settings;
  if (origin.setAside) return changeWork({ settings: withOrder(origin.setAside, n) });
  const { result } = useResult.getState();
  const same = asFormula(
    settings,
    result && sameSettings(result.settings, settings) ? labelsOf(result) : undefined,
  );
  changeWork({ settings: same ?? withStarter(settings, PAPER[0]) }, { formula: 'starter' });
  if (!same)
    showNotice(
      `This rule has no short formula at n = ${n}, so the formula starts from Sala’s rule. Undo takes you back.`,
      'note',
    );
}

/** Changes the rule, and brings back the register and the k that were set aside for it. */
function settingsWithRule({ spec: { settings }, origin }: Snapshot, rule: string): Settings {
  const { n } = settings;
  const register = settings.register ?? ifExisting(origin.registerAside, n);
  const next = withRule({ ...settings, register }, rule);
  const k = origin.parametersAside?.[rule];
  return k === undefined ? next : { ...next, k: reduceParameter(findRule(rule).parameter, k, n) };
}

/** Switches to a rule such as Ψ₂ when the typed register equals that rule's own, so it is not reported as lost. */
export function chooseRuleOfNamed(rule: string): void {
  changeWork({ settings: settingsWithRule(snapshotBefore(), rule) }, { edited: 'register' });
}

/** Returns false, and says why in a notice, if the rule cannot be chosen now. */
export function chooseRule(rule: string): boolean {
  const before = snapshotBefore();
  const { takesFormula, takesSwaps } = findRule(rule);
  try {
    // The arrow keys may return to the rule that they started from. An empty change then cancels their undo step.
    if (rule === before.spec.settings.rule) changeWork({});
    else if (takesFormula) startFormula(before);
    else {
      const settings = settingsWithRule(before, rule);
      if (takesSwaps) return startOwnTree();
      changeWork({ settings });
    }
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    showNotice(error.message);
    return false;
  }
}

/** Loads settings from an example, a table row or a file. By hand shows no rule, so Tree opens instead. */
export function loadSettings(settings: Settings, tab = useView.getState().tab): void {
  changeWork({ settings, tab: TABS[tab].shows === 'swaps' ? HOME_TAB : tab });
}

export function loadFigure1(): void {
  const view = { tab: 'tree', layout: undefined, mode: 'join', learn: undefined } as const;
  changeWork({ settings: FIGURE_1, ...view });
}

/** Leaves the lesson for By hand. Keeps the user's settings, unless n is too large for that tab. */
export function tryByHand(): void {
  const settings = currentSettings();
  changeWork({
    settings: settings.n <= MAX_HAND_ORDER ? settings : FIGURE_1,
    tab: 'hand',
    learn: undefined,
  });
}

/** Runs the computation again after a failure, or after Stop. */
export const retryWork = (): void => compute();

export const stopWork = stopComputing;
