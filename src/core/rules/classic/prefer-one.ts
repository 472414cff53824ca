import { PCR } from '../../registers/named.ts';
import { allZeros, complement } from '../../words/bits.ts';
import { rotate, topBits } from '../../words/packed.ts';
import { granddaddyWord, necklaceRule } from './necklace-rules.ts';

/** Granddaddy's test on the label's complement, so its sequence is Granddaddy's, complemented. */
export const preferOne = necklaceRule({
  symbol: 'Prefer-one',
  gist: 'appends a 1 when it can',
  credit: 'Martin (1934), with Granddaddy’s test on the complement',
  register: PCR,
  rootState: allZeros,
  formula: 'v 0 1^{j}',
  where: 'The complement of u is 1^{j} v, with j as large as it can be.',
  wordOf: (u) => granddaddyWord(complement(u)),
  packedOf: (u, n) => rotate(~u & topBits(n - 1), Math.min(Math.clz32(u), n - 1), n),
  greedy: {
    recipe: 'Start with n zeros. Append 1, or 0 if that would repeat a window.',
    start: allZeros,
    firstTry: () => 1,
  },
});
