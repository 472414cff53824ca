import type { Notation } from '../text/notation.ts';
import { bitAt, parityOf, type Bit, type Bits } from '../words/bits.ts';
import type { CycleKind } from './kinds.ts';

/** A product of cells, in increasing order. The empty product is the constant 1. */
export type Product = number[];

/** A feedback shift register whose states fall into cycles. */
export interface Register {
  /** As it is written in a link: a name, or the feedback function. */
  id: string;
  name: string;
  title: string;
  /** Its feedback is the XOR of these. */
  terms(n: number): Product[];
  /** The feedback function in the markup of notation.ts. */
  formula: Notation;
  /** The kinds of cycle that it has, in the order in which they are listed. */
  kinds: CycleKind[];
  kindOf(state: Bits): CycleKind;
  /** The length of the words that stand for its cycles. */
  wordLength(n: number): number;
  /** What is known of its cycles at any n, without running it. */
  theory?: {
    /** The bits of the cycle through a state: one period or several. */
    loopOf(state: Bits): Bits;
    count(n: number, kind: CycleKind): bigint;
  };
}

/** The bit that the plain register appends to this state. */
export function feedback(register: Register, state: Bits): Bit {
  let bit = 0;
  for (const term of register.terms(state.length))
    bit ^= Number(term.every((cell) => bitAt(state, cell)));
  return bit as Bit;
}

/** The feedback as a recurrence: s[t] = s[t−5] ⊕ s[t−4]·s[t−2] for c0 + c1*c3 at n = 5. */
export function recurrenceOf(n: number, terms: Product[]): string {
  const write = (term: Product): string => term.map((cell) => `s[t−${n - cell}]`).join('·') || '1';
  return `s[t] = ${terms.map(write).join(' ⊕ ')}`;
}

/** The feedback as masks over a state that is held as a number. For n up to 32. */
export function feedbackMasks(
  register: Register,
  n: number,
): { linear: number; constant: number; products: Int32Array } {
  const terms = register.terms(n);
  const maskOf = (cells: number[]): number =>
    cells.reduce((mask, cell) => mask | (1 << (n - 1 - cell)), 0);
  return {
    linear: maskOf(terms.filter((term) => term.length === 1).flat()),
    constant: Number(terms.some((term) => term.length === 0)),
    products: Int32Array.from(
      terms.filter((term) => term.length > 1),
      maskOf,
    ),
  };
}

/** The plain register's step on states held as numbers. For n up to 32. */
export function plainSuccessor(register: Register, n: number): (state: number) => number {
  const { linear, constant, products } = feedbackMasks(register, n);
  const mask = 2 ** n - 1;
  return (state) => {
    let bit = parityOf(state & linear) ^ constant;
    for (let i = 0; i < products.length; i++) bit ^= Number((state & products[i]) === products[i]);
    return (((state << 1) & mask) | bit) >>> 0;
  };
}
