/** A register that is given by its feedback function. `spellings` has the ways to type one. */

import { MAX_TYPED_ORDER } from '../limits.ts';
import { linearLockUp } from './maximal.ts';
import { NAMED_REGISTERS } from './named.ts';
import type { Product, Register } from './register.ts';

/** The order of terms: single cells first, then products from shortest to longest, and the constant last. */
function inOrder(a: Product, b: Product): number {
  const differing = a.findIndex((cell, i) => cell !== b[i]);
  return (a.length || Infinity) - (b.length || Infinity) || a[differing] - b[differing];
}

export function typedRegister(unsorted: Product[]): Register {
  const terms = unsorted.toSorted(inOrder);
  const write = (cell: (index: number) => string, times: string, plus: string): string =>
    terms.map((term) => term.map(cell).join(times) || '1').join(plus);
  const id = write((cell) => `c${cell}`, '*', '+');
  return {
    id,
    name: id,
    title: 'register',
    terms: () => terms,
    formula: write((cell) => `c_{${cell}}`, '', ' ⊕ '),
    kinds: ['FSR'],
    kindOf: () => 'FSR',
    wordLength: (n) => n,
  };
}

/** Builds a register from an id such as `c0+c1*c4+1` without the full parser, so that the worker need not load that. */
function registerWithId(id: string): Register {
  const cellsIn = (term: string): Product => (term.match(/(?<=c)\d+/g) ?? []).map(Number);
  return (
    NAMED_REGISTERS.find((named) => named.id === id) ?? typedRegister(id.split('+').map(cellsIn))
  );
}

const recent = new Map<string, Register>();

/** The register with this id, which must be valid. Recent results are cached. */
export function findRegister(id: string): Register {
  if (recent.size > 16) recent.clear();
  return recent.get(id) ?? recent.set(id, registerWithId(id)).get(id)!;
}

/** Whether the cycles of a typed register can be known at this n. */
export const isWithinReach = (n: number, terms: Product[]): boolean =>
  n <= MAX_TYPED_ORDER || linearLockUp(n, terms) !== undefined;

export function fitsOrder(register: Register, n: number): boolean {
  if (register.theory) return true;
  const terms = register.terms(n);
  return terms.flat().every((cell) => cell < n) && isWithinReach(n, terms);
}
