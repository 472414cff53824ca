import { circuitThrough } from '../../../core/edits/exchange.ts';
import { conjugate } from '../../../core/words/bits.ts';
import { distance, pointOnCurve, type Point } from '../../../layout/geometry.ts';
import { unusedEdge, type TreeScene } from '../../../layout/tree-scene.ts';
import type { Mark, Paint } from '../../drawing/marks.ts';
import type { Moment } from '../../drawing/picture.ts';
import { batch, traceCircle, traceCurve, traceSegment } from '../../drawing/shapes.ts';

/** The selected state's unused pair, and the circuit of joins that it would close. */
export function circuitMarks(scene: TreeScene, { selection: { state }, walk }: Moment): Mark[] {
  const circuit = state === undefined || walk ? [] : circuitThrough(scene.joining, state);
  if (circuit.length === 0) return [];
  const { n, cycleOfState } = scene.joining.cycles;
  const [a, b] = [cycleOfState[state!], cycleOfState[conjugate(state!, n)]].sort((x, y) => x - y);
  const added = unusedEdge(scene, a, b);
  const glow: Paint = { stroke: 'swap-line', width: scene.isBoxed ? 13 : 7, opacity: 0.25 };
  return [
    {
      ...glow,
      name: 'circuit',
      trace: (pen) =>
        [added, ...circuit.map((join) => scene.edge(join))].forEach((curve) =>
          traceCurve(pen, curve),
        ),
    },
    {
      stroke: 'swap-line',
      width: 3,
      dash: [7, 6],
      name: 'added',
      trace: (pen) => traceCurve(pen, added),
    },
  ];
}

export const DROP_RADIUS = 9;
const CROSS_ARM = 3.5;

/** A button in the middle of each join of the circuit. Only a click there changes the tree. */
export function dropButtons(
  scene: TreeScene,
  { selection: { state }, offersDrops }: Moment,
): (Point & { join: number })[] {
  if (!offersDrops || !scene.isBoxed || state === undefined) return [];
  const buttons: (Point & { join: number })[] = [];
  for (const join of circuitThrough(scene.joining, state)) {
    // Two edges may cross at their middles.
    const places = [0.5, 0.35, 0.65].map((along) => pointOnCurve(scene.edge(join), along));
    const isFree = (at: Point): boolean =>
      buttons.every((other) => distance(at, other) > 2.5 * DROP_RADIUS);
    buttons.push({ join, ...(places.find(isFree) ?? places[0]) });
  }
  return buttons;
}

export function dropMarks(buttons: Point[]): Mark[] {
  return [
    ...batch(buttons, { name: 'drop', fill: 'card', stroke: 'swap-line', width: 1.5 }, (pen, at) =>
      traceCircle(pen, at, DROP_RADIUS),
    ),
    ...batch(buttons, { stroke: 'swap', width: 1.8 }, (pen, { x, y }) =>
      [CROSS_ARM, -CROSS_ARM].forEach((rise) =>
        traceSegment(pen, { x: x - CROSS_ARM, y: y - rise }, { x: x + CROSS_ARM, y: y + rise }),
      ),
    ),
  ];
}
