/** In `x^7+x+1`, `z^7+z+1` or `D^7+D+1` a power is a cell. In `1+z^-6+z^-7` it counts steps ago. */

import { MAX_MAXIMAL_ORDER } from '../../limits.ts';
import { InputError } from '../../text/input-error.ts';
import { fromPowers, fromStepsAgo, type Affine } from '../affine.ts';
import { parseExpression, type Algebra } from './expression.ts';

const HIGHEST_DEGREE = 4096;

const POLYNOMIALS: Algebra = {
  variable: (text) => (/^[xzd](?![\d_[])/.test(text) ? [1, 1] : undefined),
  multiply(a, b) {
    if (a + b <= HIGHEST_DEGREE) return a + b;
    throw new InputError(`A typed register may have a degree of at most ${MAX_MAXIMAL_ORDER}.`);
  },
  hasPowers: true,
  example: 'x^6+x^5+x^2+1',
};

/** A variable that is neither part of a word or of `0x1d`, nor a cell such as `x2`, `x[2]` or `x(n-1)`. */
const VARIABLE = /(?<![a-z])([xz]|(?<![\d_])d)(?![\d_[a-y]|\((\d+|n-\d+)\))/;

/** Matches `z^-7`, `z**-7` or `z^{-7}`, up to and including the minus sign. */
const NEGATIVE_POWER = /([xzd](?:\^|\*\*)[({]?)-/g;

export const isPolynomial = (text: string): boolean => VARIABLE.test(text);

export const hasNegativePowers = (text: string): boolean => text.search(NEGATIVE_POWER) >= 0;

export function parsePolynomial(text: string): Affine | undefined {
  if (!isPolynomial(text)) return undefined;
  const unsigned = text.replace(NEGATIVE_POWER, '$1').replace(/=0$/, '');
  const powers = [...parseExpression(unsigned, POLYNOMIALS)];
  if (!hasNegativePowers(text)) return fromPowers(powers);
  const isMixed = /[xzd]/.test(text.replace(NEGATIVE_POWER, ''));
  if (!isMixed && powers.includes(0)) return fromStepsAgo(powers);
  throw new InputError(
    'Do not mix positive and negative powers, and include the term 1, like 1+z^-6+z^-7.',
  );
}
