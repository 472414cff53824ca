import { describe, expect, test } from 'vitest';
import { pointOnCurve, sampleCurve } from '../../src/layout/geometry.ts';
import { graphLayout, switchBlade } from '../../src/layout/graph/graph-layout.ts';
import { vertexToward } from '../../src/layout/graph/vertex-toward.ts';
import { countCrossings, gap, gapToSegment } from '../support/crossings.js';
import * as literal from '../support/literal.js';

/** What annealing reached in the first sketch of this picture. */
const MOST_CROSSINGS = { 3: 0, 4: 0, 5: 4, 6: 26, 7: 134 };
const CASES = [3, 4, 5, 6, 7].flatMap((n) => [
  [n, false],
  [n, true],
]);

describe.each(CASES)('n = %i, upright: %s', (n, isUpright) => {
  const layout = graphLayout(n, isUpright);
  const { vertices, edges, radius, labels } = layout;
  const at = (label) => vertices[parseInt(label, 2)];

  test('each state runs from its first bits to its last, and through no other vertex', () => {
    for (const state of literal.words(n)) {
      const edge = edges[parseInt(state, 2)];
      const own = [at(state.slice(0, -1)), at(state.slice(1))];
      expect(gap(edge[0], own[0])).toBeCloseTo(radius);
      expect(gap(edge[3], own[1])).toBeCloseTo(radius);
      const line = sampleCurve(edge);
      const gaps = vertices
        .filter((vertex) => !own.includes(vertex))
        .flatMap((vertex) => line.slice(1).map((point, i) => gapToSegment(vertex, line[i], point)));
      expect(Math.min(...gaps), state).toBeGreaterThan(radius + 1);
    }
  });

  test('reversing mirrors it, and complementing turns it half round', () => {
    for (const label of literal.words(n - 1)) {
      const { x, y } = at(label);
      expect(gap(at([...label].reverse().join('')), isUpright ? { x: -x, y } : { x, y: -y })).toBe(
        0,
      );
      expect(gap(at(literal.not(label)), { x: -x, y: -y })).toBe(0);
    }
  });

  test('it has no more crossings than the sketch', () => {
    const straight = edges.slice(1, -1).map(([start, , , end]) => [start, end]);
    expect(countCrossings(straight)).toBeLessThanOrEqual(MOST_CROSSINGS[n]);
  });

  test('no label touches another, or a vertex', () => {
    const { width, height } = labels.box;
    labels.centres.forEach((a, i) => {
      for (const b of labels.centres.slice(0, i))
        expect(Math.abs(a.x - b.x) > width || Math.abs(a.y - b.y) > height).toBe(true);
      for (const { x, y } of vertices) {
        const [across, down] = [Math.abs(x - a.x) - width / 2, Math.abs(y - a.y) - height / 2];
        expect(Math.hypot(Math.max(0, across), Math.max(0, down))).toBeGreaterThan(radius);
      }
    });
  });

  test('a switch leads to one edge, lets go, and then leads to the other', () => {
    const [state, plain] = [1, 2];
    const tip = (stage) => pointOnCurve(switchBlade(layout, state, plain, stage), 1);
    expect([gap(tip(0), edges[2][0]), gap(tip(1), edges[3][0])].map(Math.round)).toEqual([0, 0]);
    for (const next of [2, 3]) expect(gap(tip(0.5), edges[next][0])).toBeGreaterThan(radius / 4);
  });

  test('the arrow keys reach every vertex', () => {
    const reached = new Set([0]);
    for (const vertex of reached)
      for (const quarter of [0, 1, 2, 3])
        reached.add(vertexToward(vertices, vertex, (quarter * Math.PI) / 2));
    expect(reached.size).toBe(2 ** (n - 1));
  });
});
