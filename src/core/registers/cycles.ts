import type { Notation } from '../text/notation.ts';
import { complement, stateBits, type Bits } from '../words/bits.ts';
import { necklaceOf, periodOf } from '../words/necklace.ts';
import { feedback, plainSuccessor, type CycleKind, type Register } from './register.ts';

/** One cycle of a plain register. */
export interface Cycle {
  kind: CycleKind;
  /** Its least state. */
  representative: Bits;
  /** Its necklace if it is a PCR cycle, else its co-necklace. */
  word: Bits;
  period: number;
}

/** The cycle through a state, in O(n). For any n. */
export function identifyCycle(register: Register, state: Bits): Cycle {
  const kind = register.kindOf(state);
  const wordLength = register.wordLength(state.length);
  const prefix = state.slice(0, wordLength);
  const loop = necklaceOf(kind === 'PCR' ? prefix : prefix + complement(prefix));
  return {
    kind,
    representative: (loop + loop).slice(0, state.length),
    word: loop.slice(0, wordLength),
    period: periodOf(loop),
  };
}

/** The cycle through a state, with its states in the register's order from the representative. */
export function cycleThrough(register: Register, state: Bits): Cycle & { states: Bits[] } {
  const cycle = identifyCycle(register, state);
  const states = [cycle.representative];
  while (states.length < cycle.period) {
    const last = states[states.length - 1];
    states.push(last.slice(1) + String(feedback(register, last)));
  }
  return { ...cycle, states };
}

/**
 * All cycles of a register, by index: the PCR cycles and then the CCR cycles, each kind in the
 * order of its representatives. States are numbers here.
 */
export interface CycleTable {
  n: number;
  count: number;
  pcrCount: number;
  representative: Uint32Array;
  period: Uint8Array;
  cycleOfState: Uint32Array;
}

export function tabulateCycles(register: Register, n: number): CycleTable {
  const successor = plainSuccessor(register, n);

  // Counting upward meets each cycle first at its least state.
  const seen = new Uint8Array(2 ** n);
  const found: Record<CycleKind, number[]> = { PCR: [], CCR: [] };
  for (let least = 0; least < seen.length; least++) {
    if (seen[least]) continue;
    found[register.kindOf(stateBits(least, n))].push(least);
    for (let state = least; !seen[state]; state = successor(state)) seen[state] = 1;
  }

  const representative = Uint32Array.from([...found.PCR, ...found.CCR]);
  const period = new Uint8Array(representative.length);
  const cycleOfState = new Uint32Array(2 ** n);
  representative.forEach((least, cycle) => {
    let state = least;
    do {
      cycleOfState[state] = cycle;
      period[cycle]++;
      state = successor(state);
    } while (state !== least);
  });
  const count = representative.length;
  return { n, count, pcrCount: found.PCR.length, representative, period, cycleOfState };
}

export function kindOfCycle({ pcrCount }: CycleTable, cycle: number): CycleKind {
  return cycle < pcrCount ? 'PCR' : 'CCR';
}

/** P₁, P₂, … and C₁, C₂, … */
export function cycleName({ pcrCount }: CycleTable, cycle: number): Notation {
  return cycle < pcrCount ? `P_{${cycle + 1}}` : `C_{${cycle - pcrCount + 1}}`;
}

/** A word as lists show it. A ~ marks a co-necklace, which is followed by its complement. */
export function markedWord(kind: CycleKind, word: Bits): string {
  return kind === 'CCR' ? `${word}~` : word;
}

/** The cycle's necklace or co-necklace. */
export function cycleWord(register: Register, table: CycleTable, cycle: number): Bits {
  return stateBits(table.representative[cycle], table.n).slice(0, register.wordLength(table.n));
}
