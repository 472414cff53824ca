/**
 * Changes a tree by an exchange: adding an unused pair closes one circuit, and dropping any join on
 * that circuit gives a tree again.
 */

import { joinAtState, labelsOf, type Joining } from '../joining/joining.ts';
import { MAX_PICKS } from '../limits.ts';
import { findRule } from '../rules/catalogue.ts';
import { pcrState } from '../rules/classes.ts';
import { necklaceOfState } from '../rules/picks.ts';
import { withSwaps } from '../settings/changes.ts';
import { ruleOf, type Settings } from '../settings/settings.ts';
import { conjugate, labelOf, stateBits, stateValue } from '../words/bits.ts';
import { necklaceOf } from '../words/necklace.ts';

/**
 * The joins on the circuit that this state's pair would close, in order from the state's cycle. Empty
 * if the pair is already swapped, or has both states in one cycle.
 */
export function circuitThrough(joining: Joining, state: number): number[] {
  const { cycles, tree } = joining;
  if (joinAtState(joining, state) >= 0) return [];
  const ends = [state, conjugate(state, cycles.n)].map((each) => cycles.cycleOfState[each]);
  const sides: number[][] = [[], []];
  while (ends[0] !== ends[1]) {
    const deeper = Number(tree.depth[ends[1]] > tree.depth[ends[0]]);
    const join = tree.joinOfCycle[ends[deeper]];
    sides[deeper].push(join);
    ends[deeper] = tree.parent[join];
  }
  return [...sides[0], ...sides[1].reverse()];
}

/** The join that this state's pair can replace while the tree stays in the rule's class, or −1. */
export function joinReplacedByPick({ cycles, tree, settings }: Joining, state: number): number {
  const label = labelOf(stateBits(state, cycles.n));
  if (!findRule(settings.rule).ruleClass?.isChoice(label)) return -1;
  return tree.joinOfCycle[cycles.cycleOfState[stateValue(pcrState(label))]];
}

/**
 * The settings after adding this state's pair and dropping the join `dropped`. The change is written as
 * a pick if possible, and otherwise as a custom list of swaps.
 */
export function exchanged(joining: Joining, state: number, dropped: number): Settings {
  const { settings } = joining;
  const label = labelOf(stateBits(state, settings.n));
  if (dropped === joinReplacedByPick(joining, state)) {
    const others = settings.picks.filter((pick) => necklaceOfState(pick) !== necklaceOf(label));
    // The rule's own choice needs no pick.
    const picks = ruleOf({ ...settings, picks: [] }).swaps(label)
      ? others
      : [...others, pcrState(label)].sort();
    if (picks.length <= MAX_PICKS) return { ...settings, picks };
  }
  return withSwaps(settings, labelsOf(joining).with(dropped, label));
}
