import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinCycles } from '../../src/core/joining/run-rule.ts';
import { READY_RULES } from '../../src/core/rules/catalogue.ts';
import { FIGURE_1, parseSettings } from '../../src/core/settings/settings.ts';
import { beadCentre, linkPoints, ringCentre } from '../../src/layout/rings/link.ts';
import { ringLayout } from '../../src/layout/rings/ring-layout.ts';
import { BEAD_RADIUS, BRIDGE_HALF_WIDTH } from '../../src/layout/rings/sizes.ts';
import { IS_EXHAUSTIVE } from '../support/exhaustive.js';
import { countCrossings, gap, gapToSegment } from '../support/crossings.js';
import { anySettings, familyOf, range } from '../support/helpers.js';

/** What is wrong with the picture of these settings, counted by kind. */
function faultsOf(settings) {
  const joining = joinCycles(settings);
  const { tree, cycles, stateAt } = joining;
  const layout = ringLayout(joining);
  const centres = range(0, cycles.count - 1).map((ring) => ringCentre(layout, ring));
  const reach = (ring) => layout.radius[ring] + BEAD_RADIUS;
  const faults = { overlaps: 0, bridgesOverRings: 0, touchingBeads: 0, breaks: 0 };

  centres.forEach((centre, ring) => {
    for (let other = 0; other < ring; other++) {
      if (!(gap(centre, centres[other]) > reach(ring) + reach(other))) faults.overlaps++;
    }
    tree.child.forEach((child, join) => {
      const ends = [child, tree.parent[join]];
      const clearance = gapToSegment(centre, ...ends.map((end) => centres[end])) - reach(ring);
      if (!ends.includes(ring) && !(clearance > BRIDGE_HALF_WIDTH)) faults.bridgesOverRings++;
    });
  });

  // In the order of the sequence, the lines must chain from bead to bead into one closed curve.
  const beads = [...stateAt].map((state) => beadCentre(joining, layout, state));
  const lines = [...stateAt].map((state) => linkPoints(joining, layout, state, 1));
  lines.forEach((line, i) => {
    const next = beads[(i + 1) % beads.length];
    if (!(gap(line[0], beads[i]) + gap(line.at(-1), next) < 1e-6)) faults.breaks++;
    if (!(gap(beads[i], next) > 2 * BEAD_RADIUS)) faults.touchingBeads++;
  });
  return { ...faults, crossings: countCrossings(lines) };
}

const FAULTLESS = { overlaps: 0, bridgesOverRings: 0, touchingBeads: 0, breaks: 0, crossings: 0 };

// Every parameter to n = 10 takes minutes, so that is left to .ci/run.
const mostParameters = (n) => (IS_EXHAUSTIVE ? 840 : n <= 7 ? 60 : 4);
const families = READY_RULES.flatMap(({ id }) => range(3, 10).map((n) => [id, n]));

test.each(families)(
  '%s at n = %i is one curve that crosses nothing',
  { timeout: 900_000 },
  (rule, n) => {
    const huge = READY_RULES.find(({ id }) => id === rule).parameter.count(n) > 840n;
    for (const settings of familyOf(rule, n, huge ? 8 : mostParameters(n))) {
      expect(faultsOf(settings), `k = ${settings.k}`).toEqual(FAULTLESS);
    }
  },
);

test('so is any rule from n = 9 to 12', () => {
  fc.assert(
    fc.property(
      anySettings(9, 12),
      (settings) => void expect(faultsOf(settings)).toEqual(FAULTLESS),
    ),
    { numRuns: 12 },
  );
});

test('a join never makes lines cross, and starts from the plain ring', () => {
  const joining = joinCycles(FIGURE_1);
  const layout = ringLayout(joining);
  const linesAt = (stage) => range(0, 63).map((state) => linkPoints(joining, layout, state, stage));
  expect(range(0, 20).map((i) => countCrossings(linesAt(i / 20)))).toEqual(Array(21).fill(0));
  linesAt(0).forEach((line, state) => {
    const ring = joining.cycles.cycleOfState[state];
    for (const point of line) {
      expect(gap(point, ringCentre(layout, ring))).toBeCloseTo(layout.radius[ring], 1);
    }
  });
});

test.each([
  [3, 'c0+c2+c1*c2+1'],
  [10, 'x^10+x^3+1'],
  [8, 'psr'],
  [8, 'csr'],
  [8, 'x^8+x^4+x^3+x+1'],
  [8, 'x^8+x^7+x^6+x^4+1'],
  [9, 'c0+c1*c2+c4*c7'],
  [12, 'c0+c3+c5*c9+c2*c7*c11'],
])('so are the trees at n = %i on %s', (n, register) => {
  for (const [rule, k] of [['jansen'], ['random', '1'], ['random', '2'], ['random', '3']])
    expect(faultsOf(parseSettings({ n: String(n), rule, k, register })), `${rule} ${k}`).toEqual(
      FAULTLESS,
    );
});
