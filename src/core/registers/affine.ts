import { prbsName, writeTaps } from './linear.ts';
import type { Feedback, Product } from './feedback.ts';

/** A register whose feedback is the XOR of some cells, or the complement of that. */
export interface Affine {
  n: number;
  /** In increasing order. */
  cells: number[];
  isComplemented?: boolean;
}

/** The register that XORs the bits from these numbers of steps ago, such as [7, 6]. The greatest number is n. */
export function fromStepsAgo(steps: number[], isComplemented = false): Affine {
  const n = Math.max(0, ...steps);
  const cells = steps.filter((step) => step > 0).map((step) => n - step);
  return { n, cells: cells.sort((a, b) => a - b), isComplemented };
}

/** The register of the polynomial with these powers. The greatest is n. */
export function fromPowers(powers: number[]): Affine {
  const n = Math.max(0, ...powers);
  return { n, cells: powers.filter((power) => power < n).sort((a, b) => a - b) };
}

/**
 * The feedback as an `Affine`, or undefined if a term multiplies cells. `terms` must be sorted, as a
 * register's are.
 */
export function asAffine(n: number, terms: Product[]): Affine | undefined {
  if (terms.some((term) => term.length > 1)) return undefined;
  return { n, cells: terms.flat(), isComplemented: terms.some((term) => term.length === 0) };
}

export function termsOf({ cells, isComplemented }: Affine): Product[] {
  return [...cells.map((cell) => [cell]), ...(isComplemented ? [[]] : [])];
}

/** The register whose output is this one's backwards, or undefined if that is the same register. */
export function reversed({ n, cells, isComplemented }: Affine): Affine | undefined {
  const other = fromStepsAgo([n, ...cells], isComplemented);
  return other.cells.join() === cells.join() ? undefined : other;
}

/** taps:7,6 or xnor:7,6. */
export function tapsOf({ n, cells, isComplemented }: Affine): string {
  return writeTaps(n, cells).replace('taps', isComplemented ? 'xnor' : 'taps');
}

/** A name such as prbs7, if the feedback is that test pattern. */
export function patternNameOf({ n, terms }: Feedback): string | undefined {
  const affine = asAffine(n, terms);
  return affine && !affine.isComplemented ? prbsName(n, affine.cells) : undefined;
}
