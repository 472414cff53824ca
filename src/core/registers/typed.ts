/** The feedback of a register that has no name. `spellings` has the ways to type one. */

import { MAX_TYPED_ORDER } from '../limits.ts';
import type { Notation } from '../text/notation.ts';
import { asAffine } from './affine.ts';
import type { Feedback, Product } from './feedback.ts';
import { linearLockUp } from './maximal.ts';
import { findShortCycles } from './short-cycles.ts';

/** The order of terms: single cells first, then products from shortest to longest, and the constant last. */
function inOrder(a: Product, b: Product): number {
  const differing = a.findIndex((cell, i) => cell !== b[i]);
  return (a.length || Infinity) - (b.length || Infinity) || a[differing] - b[differing];
}

export const sortTerms = (terms: Product[]): Product[] => terms.toSorted(inOrder);

function writeTerms(
  terms: Product[],
  cell: (index: number) => string,
  times: string,
  plus: string,
): string {
  return sortTerms(terms)
    .map((term) => term.map(cell).join(times) || '1')
    .join(plus);
}

/** The function as it can be typed, such as `c0+c1*c4+1`. */
export const idOf = (terms: Product[]): string => writeTerms(terms, (cell) => `c${cell}`, '*', '+');

export const formulaOf = (terms: Product[]): Notation =>
  writeTerms(terms, (cell) => `c_{${cell}}`, '', ' ⊕ ');

export function typedFeedback(n: number, unsorted: Product[]): Feedback {
  const terms = sortTerms(unsorted);
  const affine = asAffine(n, terms);
  return {
    n,
    id: idOf(terms),
    title: 'register',
    terms,
    formula: formulaOf(terms),
    kinds: ['FSR'],
    kindOf: () => 'FSR',
    wordLength: n,
    shortCycles: affine && findShortCycles(affine),
  };
}

/** Whether its cycles can be known: by running through every state, or because it is maximal, or they are short. */
export function isWithinReach({ n, terms, shortCycles }: Feedback): boolean {
  return n <= MAX_TYPED_ORDER || shortCycles !== undefined || linearLockUp(n, terms) !== undefined;
}
