import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinCycles } from '../../src/core/joining/run-rule.ts';
import { circleLayout } from '../../src/layout/circle-layout.ts';
import { countCrossings, gap } from '../support/crossings.js';
import { anySettings, range } from '../support/helpers.js';

const onCircle = ({ x, y }, radius, angle) => ({
  x: x + radius * Math.cos(angle),
  y: y + radius * Math.sin(angle),
});

test('each chord runs between the two states of its pair, and none cross', () => {
  fc.assert(
    fc.property(anySettings(3, 10), (settings) => {
      const joining = joinCycles(settings);
      const { chords, rim, angleOf } = circleLayout(joining);
      const lines = chords.map(({ centre, radius, from, to }) =>
        range(0, 60).map((i) => onCircle(centre, radius, from + ((to - from) * i) / 60)),
      );
      const after = (state) =>
        onCircle({ x: 0, y: 0 }, rim, angleOf(joining.positionOf[state] + 0.5));
      joining.tree.stateInChild.forEach((state, join) => {
        const conjugate = state ^ (2 ** (settings.n - 1));
        expect(gap(lines[join][0], after(conjugate)) / rim).toBeLessThan(0.002);
        expect(gap(lines[join].at(-1), after(state)) / rim).toBeLessThan(0.002);
      });
      expect(countCrossings(lines)).toBe(0);
    }),
    { numRuns: 50 },
  );
});
