/** What a change would do, worked out without touching the stores. */

import { sameRuleAt, withOrder } from '../core/settings/changes.ts';
import { dropped, lossesBetween, type Edited, type Loss } from '../core/settings/losses.ts';
import { spellingOf } from '../core/settings/register-spelling.ts';
import {
  haveSameCycles,
  registerOf,
  sameSettings,
  type Settings,
} from '../core/settings/settings.ts';
import { counted } from '../core/text/notation.ts';
import type { Origin } from './settings.ts';
import type { ViewState } from './view.ts';

/** The contents of the stores that a change starts from, or ends in. */
export interface Snapshot {
  settings: Settings;
  view: ViewState;
  origin: Origin;
}

export type Changes = Partial<ViewState> & { settings?: Settings };

export interface Intent {
  /** The part that the user meant to change, which is not reported as lost. */
  edited?: Edited;
  /** How the new register was spelt, if the change brings one. */
  spelling?: string;
  /** Where the new formula comes from, if not from a link, a row or a file. */
  formula?: 'typed' | 'starter';
}

/** Adapts the view to new settings. Also returns what had to be dropped, such as swaps by hand or the pin. */
function carryView(
  { settings: before, view, origin }: Snapshot,
  after: Settings,
): [ViewState, Loss[]] {
  const carried = { ...view, ...(after.n !== before.n && { start: undefined, period: undefined }) };
  const losses: Loss[] = [];
  if (view.hand && !haveSameCycles(before, after)) {
    carried.hand = undefined;
    if (view.hand.length > 0) losses.push(dropped(`${counted(view.hand.length, 'swap')} by hand`));
  }
  if (view.pin && after.n !== before.n) {
    carried.pin = sameRuleAt(view.pin, after.n, origin.typedRegister);
    const unpinned = `The pinned rule does not fit n = ${after.n}, so it is unpinned.`;
    if (!carried.pin) losses.push({ what: 'the pinned rule', notice: unpinned });
    else
      for (const { what, notice } of lossesBetween(view.pin, carried.pin))
        losses.push({ what: `${what} in the pinned rule`, notice: `Pinned rule: ${notice}` });
  }
  return [carried, losses];
}

function typedSpelling(settings: Settings, lastTyped?: string): string | undefined {
  return registerOf(settings).theory ? undefined : spellingOf(settings, lastTyped);
}

function nextOrigin(
  { settings: before, origin }: Snapshot,
  after: Settings,
  { edited, spelling }: Intent,
): Origin {
  const typedRegister =
    spelling === undefined
      ? (typedSpelling(before, origin.typedRegister) ?? origin.typedRegister)
      : typedSpelling(after, spelling);
  if (sameSettings(before, after)) return { unedited: origin.unedited, typedRegister };
  return { unedited: edited === 'tree' ? (origin.unedited ?? before) : undefined, typedRegister };
}

/** What becomes of the user's own formula and of the editor's draft. */
function carryFormula(
  { settings: before, origin }: Snapshot,
  after: Settings,
  intent: Intent,
): [Pick<Origin, 'draft' | 'starter' | 'setAside'>, Loss[]] {
  const { draft, starter, setAside } = origin;
  const isOwn = before.formula !== undefined && (before.formula !== starter || draft !== undefined);
  if (after.formula === undefined) {
    const notice = 'Your formula comes back when you choose Formula again.';
    const losses = isOwn ? [{ what: 'your formula', notice }] : [];
    return [{ draft, starter, setAside: isOwn ? before : setAside }, losses];
  }
  const isSameText = after.formula === (before.formula ?? setAside?.formula);
  if (isSameText && intent.formula === undefined) return [{ draft, starter }, []];
  const isLost = isOwn && intent.formula !== 'typed';
  return [
    { starter: intent.formula === 'starter' ? after.formula : starter },
    isLost && !isSameText ? [{ what: 'your formula', notice: 'Your formula was replaced.' }] : [],
  ];
}

export function planChange(
  before: Snapshot,
  { settings = before.settings, ...changes }: Changes,
  intent: Intent = {},
): { after: Snapshot; losses: Loss[] } {
  const [carried, viewLosses] = carryView(before, settings);
  const [formulaOrigin, formulaLosses] = carryFormula(before, settings, intent);
  const origin = { ...nextOrigin(before, settings, intent), ...formulaOrigin };
  return {
    after: { settings, view: { ...carried, ...changes }, origin },
    losses: [
      ...lossesBetween(before.settings, settings, intent.edited, before.origin.typedRegister),
      ...formulaLosses,
      ...viewLosses,
    ],
  };
}

export function settingsAtOrder({ settings, origin }: Snapshot, n: number): Settings {
  return withOrder(settings, n, origin.typedRegister);
}
