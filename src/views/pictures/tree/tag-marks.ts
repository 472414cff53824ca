import { labelOfJoin } from '../../../core/joining/joining.ts';
import type { Bits } from '../../../core/words/bits.ts';
import { pointOnCurve, type Point, type Size } from '../../../layout/geometry.ts';
import type { TagBox } from '../../../layout/tags.ts';
import type { TreeScene } from '../../../layout/tree-scene.ts';
import { tagAtJoin, tagOnEdge } from '../../../layout/tree-tags.ts';
import type { Colour, Mark } from '../../drawing/marks.ts';
import { circle, traceBox, traceSegment } from '../../drawing/shapes.ts';
import type { OverlayEdge } from './overlay.ts';

export type CountTag = TagBox & { text: string };

/** If more edges than this need a count, only the selected cycle's edges get one. */
const MOST_NUMBERED = 70;

/** A tag such as "×2" for each visible edge that stands for several pairs. */
export function countTags(scene: TreeScene, edges: OverlayEdge[]): CountTag[] {
  const several = edges.filter(
    ({ count = 1, curve }) => count > 1 && curve.some((point) => scene.view.shows(point, 0)),
  );
  const numbered = several.filter(
    ({ isSelected }) => isSelected || several.length <= MOST_NUMBERED,
  );
  if (numbered.length === 0) return [];
  // The edges that tags should avoid. When nodes are drawn as dots, edges are too dense to avoid.
  const solid = scene.isBoxed
    ? [
        ...scene.joins.map(scene.edge),
        ...edges.filter(({ count }) => !count).map(({ curve }) => curve),
      ]
    : [];
  const tags: CountTag[] = [];
  for (const { count, curve } of numbered) {
    const text = `×${count}`;
    tags.push({
      ...tagOnEdge(scene, curve, { width: 7 * text.length + 7, height: 15 }, tags, solid),
      text,
    });
  }
  return tags;
}

export function countTagMarks(tags: CountTag[]): Mark[] {
  return tags.flatMap((tag): Mark[] => [
    {
      name: 'count',
      fill: 'card',
      stroke: 'faint',
      width: 0.8,
      trace: (pen) => traceBox(pen, tag, tag, 7),
    },
    { x: tag.x, y: tag.y, text: tag.text, size: 10.5, colour: 'muted', weight: 600 },
  ]);
}

export const labelTagSize = (label: Bits): Size => ({
  width: 7.3 * `u = ${label}`.length + 12,
  height: 21,
});

/** A swap's label u in a box: in the accent, or in red for a swap at fault. */
export function labelTagMarks(label: Bits, at: Point, hue: 'swap' | 'bad'): Mark[] {
  const [fill, stroke]: Colour[] = hue === 'swap' ? ['swap-fill', 'swap-line'] : ['card', 'bad'];
  return [
    { name: 'label', fill, stroke, trace: (pen) => traceBox(pen, at, labelTagSize(label), 6) },
    { x: at.x, y: at.y, text: `u = ${label}`, size: 12, colour: hue, mono: true, weight: 650 },
  ];
}

/** The label u of a join, on its edge or tied to it by a line. */
export function joinTagMarks(scene: TreeScene, join: number, taken: TagBox[]): Mark[] {
  if (join < 0 || !scene.view.shows(pointOnCurve(scene.edge(join), 0.5), 0)) return [];
  const label = labelOfJoin(scene.joining, join);
  const tag = tagAtJoin(scene, join, labelTagSize(label), taken);
  return [
    { stroke: 'swap-line', width: 1.2, trace: (pen) => traceSegment(pen, tag.anchor, tag) },
    circle(tag.anchor, 3, { fill: 'swap-line' }),
    ...labelTagMarks(label, tag, 'swap'),
  ];
}
