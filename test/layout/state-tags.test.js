import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinCycles } from '../../src/core/joining/run-rule.ts';
import { FIGURE_1 } from '../../src/core/settings/settings.ts';
import { fittedView, viewportOf } from '../../src/layout/camera.ts';
import { ringLayout } from '../../src/layout/rings/ring-layout.ts';
import { BEAD_RADIUS } from '../../src/layout/rings/sizes.ts';
import { circlePicture } from '../../src/views/pictures/circle/circle-picture.ts';
import { ringsMorph } from '../../src/views/pictures/rings/rings-picture.ts';
import { anySettings, PAPER_RULES, range } from '../support/helpers.js';

const PICTURES = {
  Rings: (joining) => ringsMorph({ ...joining, rings: ringLayout(joining) }).to,
  'One cycle': circlePicture,
};

/** Each pane, with the largest n at which it has free room for two tags. */
const PANES = [
  [{ width: 890, height: 440 }, 8],
  [{ width: 1400, height: 860 }, 9],
  [{ width: 390, height: 400 }, 6],
];

/** The box round everything that a shape's outline is traced through. */
function boundsOf(shape) {
  const [xs, ys] = [[], []];
  const note = (x, y) => xs.push(x) && ys.push(y);
  shape.trace({ moveTo: note, lineTo: note, arcTo: note, closePath() {} });
  const [left, right, top, bottom] = [xs, ys].flatMap((it) => [Math.min(...it), Math.max(...it)]);
  return { left, right, top, bottom };
}

const touches = (a, b) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

function tagsAndBeads(picture, pane, state) {
  const view = fittedView(picture, pane);
  const { tree, stateAt } = picture.joining;
  const marks = picture.draw(view, { joins: tree.child.length, join: -1, selection: { state } });
  const radius = BEAD_RADIUS * view.k;
  const beads = range(0, stateAt.length - 1)
    .map((each) => view.toScreen(picture.locate({ state: each })))
    .map(({ x, y }) => ({
      left: x - radius,
      right: x + radius,
      top: y - radius,
      bottom: y + radius,
    }));
  return { tags: marks.filter(({ name }) => name === 'tag').map(boundsOf), beads };
}

for (const [name, pictureOf] of Object.entries(PICTURES)) {
  test.each(PANES)(`in ${name}, tags hide no bead and stay in a pane of %j`, (pane, mostOrder) => {
    fc.assert(
      fc.property(
        anySettings(3, mostOrder, [...PAPER_RULES, 'random']),
        fc.array(fc.nat(), { minLength: 6, maxLength: 6 }),
        (settings, picks) => {
          const picture = pictureOf(joinCycles(settings));
          for (const pick of picks) {
            const { tags, beads } = tagsAndBeads(picture, pane, pick % 2 ** settings.n);
            expect(tags).toHaveLength(2);
            expect(touches(...tags)).toBe(false);
            for (const tag of tags) {
              expect(beads.filter((bead) => touches(bead, tag))).toEqual([]);
              expect(Math.min(tag.left, tag.top)).toBeGreaterThan(0);
              expect(Math.min(pane.width - tag.right, pane.height - tag.bottom)).toBeGreaterThan(0);
            }
          }
        },
      ),
      { numRuns: 40 },
    );
  });
}

test('the tag of a conjugate that is off the screen stays in view', () => {
  const [picture, pane] = [PICTURES['One cycle'](joinCycles(FIGURE_1)), PANES[0][0]];
  const state = 0b101101;
  const view = viewportOf(picture, { ...picture.locate({ state }), k: 5 }, pane);
  expect(view.shows(view.toScreen(picture.locate({ state: 0b001101 })), 0)).toBe(false);
  const marks = picture.draw(view, { joins: 11, join: -1, selection: { state } });
  expect(
    view.shows(
      marks.find(({ text }) => text === 'conjugate 001101'),
      0,
    ),
  ).toBe(true);
});
