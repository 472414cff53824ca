import type { Notation } from '../text/notation.ts';
import { stateBits, stateValue, type Bits } from '../words/bits.ts';
import { necklaceOf, periodOf } from '../words/necklace.ts';
import { KINDS, type CycleKind } from './kinds.ts';
import { linearLockUp } from './maximal.ts';
import { plainSuccessor, type Feedback } from './feedback.ts';

/** One cycle of a plain register. */
interface Cycle {
  kind: CycleKind;
  /** Its least state. */
  representative: Bits;
  /** The word that stands for it in lists. */
  word: Bits;
  period: number;
}

/**
 * The cycle through a state. It is worked out directly if the register is maximal or has short cycles, and
 * otherwise by stepping round the cycle.
 */
export function identifyCycle(feedback: Feedback, state: Bits): Cycle {
  const n = state.length;
  let representative: Bits;
  let period = 0;
  const lockUp = feedback.shortCycles ? undefined : linearLockUp(n, feedback.terms);
  if (lockUp) {
    const least = stateBits(lockUp[0] === '0' ? 1 : 0, n);
    [representative, period] = state === lockUp ? [state, 1] : [least, 2 ** n - 1];
  } else if (feedback.shortCycles) {
    const loop = necklaceOf(feedback.shortCycles.loopOf(state));
    [representative, period] = [(loop + loop).slice(0, n), periodOf(loop)];
  } else {
    const successor = plainSuccessor(feedback);
    const first = stateValue(state);
    let least = first;
    for (let at = first; period === 0 || at !== first; at = successor(at), period++)
      least = Math.min(least, at);
    representative = stateBits(least, n);
  }
  return {
    kind: feedback.kindOf(state),
    representative,
    word: representative.slice(0, feedback.wordLength),
    period,
  };
}

/** The cycles of one kind, which have consecutive indices. */
interface CycleGroup {
  kind: CycleKind;
  first: number;
  count: number;
}

/** All cycles of a register. They are indexed in order of kind, and within a kind in order of least state. */
export interface CycleTable {
  n: number;
  count: number;
  groups: CycleGroup[];
  representative: Uint32Array;
  period: Uint32Array;
  cycleOfState: Uint32Array;
}

export function tabulateCycles(feedback: Feedback): CycleTable {
  const { n } = feedback;
  const successor = plainSuccessor(feedback);

  // Counting upward meets each cycle first at its least state.
  const seen = new Uint8Array(2 ** n);
  const found = new Map(feedback.kinds.map((kind) => [kind, [] as number[]]));
  for (let least = 0; least < seen.length; least++) {
    if (seen[least]) continue;
    found.get(feedback.kindOf(stateBits(least, n)))!.push(least);
    for (let state = least; !seen[state]; state = successor(state)) seen[state] = 1;
  }

  const representative = Uint32Array.from([...found.values()].flat());
  const period = new Uint32Array(representative.length);
  const cycleOfState = new Uint32Array(2 ** n);
  representative.forEach((least, cycle) => {
    let state = least;
    do {
      cycleOfState[state] = cycle;
      period[cycle]++;
      state = successor(state);
    } while (state !== least);
  });
  let count = 0;
  const groups = Array.from(found, ([kind, { length }]) => ({
    kind,
    first: (count += length) - length,
    count: length,
  }));
  return { n, count, groups, representative, period, cycleOfState };
}

/** A cycle's states in the register's order, from the least. */
export function statesOfCycle(feedback: Feedback, table: CycleTable, cycle: number): Uint32Array {
  const successor = plainSuccessor(feedback);
  const states = new Uint32Array(table.period[cycle]);
  for (
    let i = 0, state = table.representative[cycle];
    i < states.length;
    i++, state = successor(state)
  )
    states[i] = state;
  return states;
}

function groupOf({ groups }: CycleTable, cycle: number): CycleGroup {
  let place = 0;
  while (place + 1 < groups.length && cycle >= groups[place + 1].first) place++;
  return groups[place];
}

export function kindOfCycle(table: CycleTable, cycle: number): CycleKind {
  return groupOf(table, cycle).kind;
}

/** P₁, P₂, … and C₁, C₂, … */
export function cycleName(table: CycleTable, cycle: number): Notation {
  const { kind, first } = groupOf(table, cycle);
  return `${KINDS[kind].letter}_{${cycle - first + 1}}`;
}

/** The word that stands for the cycle, such as its necklace. */
export function cycleWord(feedback: Feedback, table: CycleTable, cycle: number): Bits {
  return stateBits(table.representative[cycle], table.n).slice(0, feedback.wordLength);
}

/** The word as lists show it. A ~ marks a co-necklace, which is followed by its complement. */
export function markedWord(feedback: Feedback, table: CycleTable, cycle: number): string {
  return cycleWord(feedback, table, cycle) + KINDS[kindOfCycle(table, cycle)].mark;
}
