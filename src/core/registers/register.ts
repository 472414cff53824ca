import { bitAt, type Bit, type Bits } from '../words/bits.ts';
import { countCcrCycles, countPcrCycles } from '../words/counting.ts';

/** A PCR cycle repeats a word; a CCR cycle repeats a word followed by its complement. */
export type CycleKind = 'PCR' | 'CCR';

/** A feedback shift register whose feedback is the XOR of some cells and a constant. */
export interface Register {
  name: string;
  title: string;
  /** The cells that feed the XOR. */
  taps(n: number): number[];
  constant: Bit;
  /** The feedback function in the markup of notation.ts. */
  formula: string;
  /** The kinds of cycle that it has, in the order in which they are listed. */
  kinds: CycleKind[];
  kindOf(state: Bits): CycleKind;
  /** The length of the necklaces and co-necklaces that name its cycles. */
  wordLength(n: number): number;
}

export const PRR: Register = {
  name: 'PRR',
  title: 'pure run-length register',
  taps: (n) => [0, 1, n - 1],
  constant: 0,
  formula: 'c_{0} ⊕ c_{1} ⊕ c_{n−1}',
  kinds: ['PCR', 'CCR'],
  kindOf: (state) => (state[0] === state.at(-1) ? 'PCR' : 'CCR'),
  wordLength: (n) => n - 1,
};

export const PCR: Register = {
  name: 'PCR',
  title: 'pure cycling register',
  taps: () => [0],
  constant: 0,
  formula: 'c_{0}',
  kinds: ['PCR'],
  kindOf: () => 'PCR',
  wordLength: (n) => n,
};

export const CCR: Register = {
  name: 'CCR',
  title: 'complemented cycling register',
  taps: () => [0],
  constant: 1,
  formula: 'c_{0} ⊕ 1',
  kinds: ['CCR'],
  kindOf: () => 'CCR',
  wordLength: (n) => n,
};

/** The bit that the plain register appends to this state. */
export function feedback(register: Register, state: Bits): Bit {
  let bit: number = register.constant;
  for (const tap of register.taps(state.length)) bit ^= bitAt(state, tap);
  return bit as Bit;
}

/** The plain register's step on states held as numbers. For n up to 30. */
export function plainSuccessor(register: Register, n: number): (state: number) => number {
  const shifts = register.taps(n).map((tap) => n - 1 - tap);
  const mask = 2 ** n - 1;
  return (state) => {
    let bit: number = register.constant;
    for (let i = 0; i < shifts.length; i++) bit ^= state >>> shifts[i];
    return ((state << 1) & mask) | (bit & 1);
  };
}

/** How many cycles of a kind the register has, from the formulas. For any n. */
export function countCycles(register: Register, n: number, kind: CycleKind): bigint {
  if (!register.kinds.includes(kind)) return 0n;
  return (kind === 'PCR' ? countPcrCycles : countCcrCycles)(register.wordLength(n));
}
