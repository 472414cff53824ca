import { easeCubicInOut } from 'd3';
import { cycleName } from '../../../core/registers/cycles.ts';
import { plainText } from '../../../core/text/notation.ts';
import { clamp, curveUpTo, direction, polar, type Curve } from '../../../layout/geometry.ts';
import { arrowOf } from '../../../layout/tree-layout.ts';
import type { TreeScene } from '../../../layout/tree-scene.ts';
import { DIFFERS } from '../../drawing/legend.ts';
import type { Colour, Mark, Paint } from '../../drawing/marks.ts';
import type { Moment } from '../../drawing/picture.ts';
import { batch, traceArrowhead, traceCurve, traceSegment } from '../../drawing/shapes.ts';

export const WAITING: Paint = { stroke: 'faint', width: 1.2 };
export const JOINED: Paint = { stroke: 'ink', width: 2 };
export const CURRENT: Paint = { stroke: 'swap-line', width: 3.5 };

/** With more visible edges than this, edges are drawn as batched straight lines instead of arrows. */
const MOST_ARROWS = 400;

export function arrow(curve: Curve, paint: Paint, scale: number, name?: string): Mark[] {
  const [start, out, back, tip] = curve;
  const width = Math.max(1, (paint.width ?? 1) * scale);
  const head = 6.5 * scale + 1.9 * width;
  const heading = direction(back, tip);
  // The line stops inside the head, so that the point stays sharp.
  const line: Curve = [start, out, back, polar(tip, -0.6 * head, heading)];
  return [
    { ...paint, width, name, trace: (pen) => traceCurve(pen, line) },
    {
      fill: paint.stroke,
      opacity: paint.opacity,
      trace: (pen) => traceArrowhead(pen, tip, heading, head),
    },
  ];
}

export function arrowScale({ view, isBoxed }: TreeScene): number {
  return isBoxed ? clamp(view.k, 0.75, 1.2) : 0.5;
}

const FADED = 0.35;

export function edgeMarks(
  scene: TreeScene,
  moment: Moment,
  isFaded: (join: number) => boolean,
): Mark[] {
  const { cycles, tree } = scene.joining;
  const done = Math.floor(moment.joins);
  const groups = [true, false].flatMap((fades): [number[], Paint][] => {
    const joins = scene.joins.filter((join) => isFaded(join) === fades);
    const opacity = fades ? FADED : undefined;
    return [
      [joins.filter((join) => join >= done), { ...WAITING, opacity: opacity && 2 * opacity }],
      [joins.filter((join) => join < done), { ...JOINED, opacity }],
    ];
  });
  if (scene.joins.length > MOST_ARROWS) {
    return groups.flatMap(([joins, { stroke, opacity }]) =>
      batch(joins, { stroke, opacity, width: 0.7 }, (pen, join) =>
        traceSegment(pen, scene.centre(tree.child[join]), scene.centre(tree.parent[join])),
      ),
    );
  }
  const name = (join: number): string =>
    arrowOf(tree, scene.layout, join)
      .map((cycle) => plainText(cycleName(cycles, cycle)))
      .join('→');
  return groups.flatMap(([joins, paint]) =>
    joins.flatMap((join) => arrow(scene.edge(join), paint, arrowScale(scene), name(join))),
  );
}

export function joinBands(scene: TreeScene, joins: number[], stroke: Colour): Mark[] {
  const { tree } = scene.joining;
  const wanted = new Set(joins);
  const paint = { ...DIFFERS, stroke, width: scene.isBoxed ? 9 * arrowScale(scene) : 2.5 };
  return batch(
    scene.joins.filter((join) => wanted.has(join)),
    paint,
    (pen, join) =>
      scene.joins.length > MOST_ARROWS
        ? traceSegment(pen, scene.centre(tree.child[join]), scene.centre(tree.parent[join]))
        : traceCurve(pen, scene.edge(join)),
  );
}

/** The current join's arrow grows from child to parent. */
export function currentEdgeMarks(scene: TreeScene, { join, joins }: Moment): Mark[] {
  if (join < 0) return [];
  const grown = easeCubicInOut(clamp((joins - join) / 0.6, 0.2, 1));
  return arrow(
    curveUpTo(scene.edge(join), grown),
    CURRENT,
    Math.max(0.8, arrowScale(scene)),
    'current join',
  );
}
