import type { Notation } from '../text/notation.ts';
import { bitAt, parityOf, type Bit, type Bits } from '../words/bits.ts';
import type { CycleKind } from './kinds.ts';

/** A product of cells, in increasing order. The empty product is the constant 1. */
export type Product = number[];

/** What is known of short cycles without running through all the states, and so at any n. */
export interface ShortCycles {
  /** No cycle is longer than this. */
  longest: number;
  /** The bits of the cycle through a state: one period or several. */
  loopOf: (state: Bits) => Bits;
  count(kind: CycleKind): bigint;
}

/** A register's feedback function at one n. It is all that cycles and generators need. */
export interface Feedback {
  n: number;
  /** A named register's id, such as `prr`. Otherwise the function multiplied out, such as `c0+c1*c4`. */
  id: string;
  /** Set if the register was chosen by name: "PRR". */
  name?: string;
  /** "pure run-length register", or just "register". */
  title: string;
  /** The feedback is the XOR of these. */
  terms: Product[];
  /** The feedback function in the markup of notation.ts. */
  formula: Notation;
  /** The kinds of cycle that it has, in the order in which they are listed. */
  kinds: CycleKind[];
  kindOf(state: Bits): CycleKind;
  /** The length of the words that stand for its cycles. */
  wordLength: number;
  /** Set for a named register, and for a linear or complemented linear one with no cycle above MAX_SHORT_CYCLE. */
  shortCycles?: ShortCycles;
}

/** The bit that the plain register appends to this state. */
export function feedbackBit({ terms }: Feedback, state: Bits): Bit {
  let bit = 0;
  for (const term of terms) bit ^= Number(term.every((cell) => bitAt(state, cell)));
  return bit as Bit;
}

/** Whether they are the same function, whatever each is called. */
export function haveSameTerms(a: Feedback, b: Feedback): boolean {
  return a.n === b.n && a.terms.join(';') === b.terms.join(';');
}

/** How many cycles there are, if they are short. */
export function countCycles({ kinds, shortCycles }: Feedback): bigint | undefined {
  return shortCycles && kinds.reduce((sum, kind) => sum + shortCycles.count(kind), 0n);
}

/** The feedback as a recurrence: s[t] = s[t−5] ⊕ s[t−4]·s[t−2] for c0 + c1*c3 at n = 5. */
export function recurrenceOf(n: number, terms: Product[]): string {
  const write = (term: Product): string => term.map((cell) => `s[t−${n - cell}]`).join('·') || '1';
  return `s[t] = ${terms.map(write).join(' ⊕ ')}`;
}

/** The feedback as masks over a state that is held as a number. For n up to 32. */
export function feedbackMasks({ n, terms }: Feedback): {
  linear: number;
  constant: number;
  products: Int32Array;
} {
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
export function plainSuccessor(feedback: Feedback): (state: number) => number {
  const { linear, constant, products } = feedbackMasks(feedback);
  const mask = 2 ** feedback.n - 1;
  return (state) => {
    let bit = parityOf(state & linear) ^ constant;
    for (let i = 0; i < products.length; i++) bit ^= Number((state & products[i]) === products[i]);
    return (((state << 1) & mask) | bit) >>> 0;
  };
}
