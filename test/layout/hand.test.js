import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applySwaps } from '../../src/core/edits/by-hand.ts';
import { parseRegister } from '../../src/core/registers/spellings/parse-register.ts';
import { handLayout, pointsBetween } from '../../src/layout/hand-layout.ts';
import { countCrossings, gap } from '../support/crossings.js';
import '../support/helpers.js';
import * as literal from '../support/literal.js';

const anySwaps = fc
  .tuple(fc.integer({ min: 3, max: 7 }), fc.constantFrom('prr', 'pcr', 'ccr', 'psr', 'c0+c1*c2'))
  .chain(([n, id]) =>
    fc.subarray(literal.words(n - 1)).map((labels) => applySwaps(parseRegister(id).at(n), labels)),
  );
const anyPane = fc.record({
  width: fc.integer({ min: 200, max: 1500 }),
  height: fc.integer({ min: 150, max: 900 }),
});

test('no two beads touch and no lines cross, in a pane of any shape', () => {
  fc.assert(
    fc.property(anySwaps, anyPane, ({ rings, next }, pane) => {
      const { beads } = handLayout(rings, pane);
      const gaps = beads.flatMap((bead, i) => beads.slice(0, i).map((other) => gap(bead, other)));
      expect(Math.min(...gaps)).toBeGreaterThan(18);
      expect(
        countCrossings(beads.map((bead, state) => pointsBetween(bead, beads[next[state]]))),
      ).toBe(0);
    }),
  );
});

test('on a phone at n = 7, a bead is 14 px or more whatever has been swapped', () => {
  const pane = { width: 382, height: 488 };
  fc.assert(
    fc.property(fc.subarray(literal.words(6)), (labels) => {
      const { right, bottom } = handLayout(
        applySwaps(parseRegister('prr').at(7), labels).rings,
        pane,
      ).bounds;
      expect(18 * Math.min(pane.width / (2 * right), pane.height / (2 * bottom))).toBeGreaterThan(
        14,
      );
    }),
  );
});
