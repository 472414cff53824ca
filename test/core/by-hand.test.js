import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  applySwaps,
  isSpanningTree,
  labelsOnCircuits,
  mergingState,
  rulesWith,
  sequenceOf,
  splitRings,
  toggleSwap,
  wouldMerge,
} from '../../src/core/edits/by-hand.ts';
import { PRR } from '../../src/core/registers/named.ts';
import { parseRegister } from '../../src/core/registers/spellings/parse-register.ts';

import { fixture, range } from '../support/helpers.js';
import * as literal from '../support/literal.js';

test.each([
  [4, { 5: 12, 7: 4 }],
  [5, { 7: 384, 9: 896, 11: 640, 13: 128 }],
])(
  'at n = %i, the sets of swaps that leave one cycle are all the de Bruijn sequences',
  (n, expected) => {
    const labels = literal.words(n - 1);
    const won = range(0, 2 ** labels.length - 1)
      .map((set) =>
        applySwaps(
          PRR.at(n),
          labels.filter((_, i) => (set >> i) & 1),
        ),
      )
      .filter(sequenceOf);
    const bySize = {};
    for (const { labels } of won) bySize[labels.length] = (bySize[labels.length] ?? 0) + 1;
    expect(bySize).toEqual(expected);
    expect(won.filter(isSpanningTree)).toHaveLength(Object.values(expected)[0]);
    expect(
      won.every((each) => isSpanningTree(each) === (labelsOnCircuits(each).length === 0)),
    ).toBe(true);
    expect(new Set(won.map(sequenceOf).filter((bits) => literal.deBruijn(bits, n))).size).toBe(
      won.length,
    );
  },
);

const anySwaps = fc
  .tuple(fc.integer({ min: 4, max: 7 }), fc.constantFrom('prr', 'pcr', 'ccr', 'psr', 'c0+c1*c3'))
  .chain(([n, register]) =>
    fc
      .subarray(literal.words(n - 1))
      .map((labels) => applySwaps(parseRegister(register).at(n), labels)),
  );

test('each swap changes the count by exactly one, as the hint foretells', () => {
  fc.assert(
    fc.property(anySwaps, fc.nat(), (before, place) => {
      const { feedback, cycles, rings } = before;
      const state = place % 2 ** cycles.n;
      const after = applySwaps(feedback, toggleSwap(before, state));
      expect(after.rings.length - rings.length).toBe(wouldMerge(before, state) ? -1 : 1);
      expect(mergingState(before) === undefined).toBe(rings.length === 1);
    }),
    { numRuns: 500 },
  );
});

test('the rings of a split are those that a swap within one ring has left', () => {
  const tree = applySwaps(PRR.at(4), ['000', '001', '010', '011', '111']);
  expect(splitRings(tree)).toEqual([]);
  // 0000 and 1111 stay apart, but no swap has split them off.
  const swapped = applySwaps(PRR.at(4), ['001', '100']);
  expect(
    splitRings(swapped)
      .map((ring) => swapped.rings[ring].length)
      .sort(),
  ).toEqual([4, 5]);
});

test('the swaps of Figure 1 are known for those of Υ1 and Υ2', () => {
  const labels = fixture('paper').trees[0].edges.map(({ stateInChild }) => stateInChild.slice(1));
  expect(rulesWith(applySwaps(PRR.at(6), labels)).map(({ rule, k }) => [rule, k])).toEqual([
    ['upsilon1', 0n],
    ['upsilon2', 0n],
  ]);
});
