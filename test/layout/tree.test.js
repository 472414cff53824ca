import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cycleName } from '../../src/core/registers/cycles.ts';
import { joinCycles } from '../../src/core/joining/run-rule.ts';
import { plainText } from '../../src/core/text/notation.ts';
import { FIGURE_1 } from '../../src/core/settings/settings.ts';
import { fitCamera, moveCamera, viewportOf } from '../../src/layout/camera.ts';
import { tidyTree } from '../../src/layout/tidy-tree.ts';
import { twoRows } from '../../src/layout/two-rows.ts';
import { anySettings, PAPER_RULES, range } from '../support/helpers.js';

test('two rows stand in the order of Figure 1', () => {
  const { cycles, tree } = joinCycles(FIGURE_1);
  const { x, y } = twoRows(cycles, tree);
  const row = (isUpper) =>
    range(0, 11)
      .filter((cycle) => (y[cycle] === 0) === isUpper)
      .sort((a, b) => x[a] - x[b])
      .map((cycle) => plainText(cycleName(cycles, cycle)))
      .join(' ');
  expect(row(true)).toBe('P4 P6 P3 P2 P5 P7 P1');
  expect(row(false)).toBe('C4 C3 C2 C1 P8');
});

test('no two nodes overlap in either layout', () => {
  fc.assert(
    fc.property(
      anySettings(3, 10, [...PAPER_RULES, 'prefer-same', 'prefer-opposite']),
      (settings) => {
        const { cycles, tree } = joinCycles(settings);
        for (const { x, y, node } of [twoRows(cycles, tree), tidyTree(tree)]) {
          const all = range(0, cycles.count - 1);
          const overlaps = (a, b) =>
            a < b && Math.abs(x[a] - x[b]) < node.width && Math.abs(y[a] - y[b]) < node.height;
          expect(all.filter((a) => all.some((b) => overlaps(a, b)))).toEqual([]);
        }
      },
    ),
  );
});

test('zooming keeps the point under the pointer still, also when the axes differ', () => {
  const bounds = { left: 0, top: 0, right: 4000, bottom: 3000 };
  const framing = { bounds, readableScale: 1, scaleAcross: (k) => Math.min(k, 0.3) };
  const size = { width: 800, height: 600 };
  const before = fitCamera(framing, size);
  const at = { x: 300, y: 200 };
  const after = moveCamera(framing, before, size, { from: at, to: at, factor: 4 });
  const held = viewportOf(framing, before, size).toWorld(at);
  const { x, y } = viewportOf(framing, after, size).toScreen(held);
  expect([x, y, after.k]).toEqual([300, 200, 4 * before.k].map((value) => expect.closeTo(value)));
});
