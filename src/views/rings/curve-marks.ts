import { range } from 'd3';
import { joinAtState, pairOf } from '../../core/joining/joining.ts';
import { cycleName, kindOfCycle } from '../../core/registers/cycles.ts';
import { plainText } from '../../core/text/notation.ts';
import { alongLine, clamp, polar, sweep, TURN, type Point } from '../../layout/geometry.ts';
import { gapHalfAngle, mouthOf, TOUCH } from '../../layout/rings/bridge.ts';
import { linkPoints } from '../../layout/rings/link.ts';
import { bearing } from '../../layout/rings/placement.ts';
import type { Mark, Paint, Pen } from '../picture/marks.ts';
import { batch, KIND_LOOKS, traceArrowhead } from '../picture/shapes.ts';
import { followCurves, traceLine, type RingScene } from './ring-scene.ts';

/**
 * Traces a ring clockwise with the mouths of its joins, as one closed line. With `isOutline`, an
 * open mouth is left open, so that the lines of joined rings meet up as one curve.
 */
function traceRing(pen: Pen, scene: RingScene, ring: number, isOutline: boolean): void {
  const { layout, view, graph } = scene;
  const { x, y } = scene.centre(ring);
  const half = gapHalfAngle(layout.radius[ring]);
  const begun = graph[ring].filter(({ join }) => scene.stage(join) > 0);
  const bearings = begun.map(({ neighbour }) => bearing(layout, ring, neighbour));
  const first = begun.length > 0 ? bearings[0] - half : 0;
  const start = polar({ x, y }, scene.radius(ring), first);
  pen.moveTo(start.x, start.y);
  if (begun.length === 0) pen.arc(x, y, scene.radius(ring), 0, TURN);
  begun.forEach(({ join, neighbour }, i) => {
    const { out, back } =
      scene.stage(join) < 1
        ? mouthOf(layout, ring, neighbour, scene.stage(join))
        : (scene.openMouths[2 * join + Number(ring < neighbour)] ??= mouthOf(
            layout,
            ring,
            neighbour,
            1,
          ));
    followCurves(pen, view, out);
    const across = view.toScreen(back[0][0]);
    if (isOutline) pen.moveTo(across.x, across.y);
    else pen.lineTo(across.x, across.y);
    followCurves(pen, view, back);
    const from = bearings[i] + half;
    const to = bearings[(i + 1) % begun.length] - half;
    pen.arc(x, y, scene.radius(ring), from, from + sweep(from, to));
  });
}

/** The rings: apart in their own colours, and joined as one dark curve round a tinted area. */
export function curveMarks(scene: RingScene): Mark[] {
  const { cycles } = scene.joining;
  const { view, graph, lineWidth } = scene;
  const inSight = range(cycles.count).filter((ring) => {
    const farthest = Math.max(
      scene.radius(ring),
      ...graph[ring].map(({ neighbour }) => {
        const [a, b] = [scene.centre(ring), scene.centre(neighbour)];
        return Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
      }),
    );
    return view.shows(scene.centre(ring), farthest);
  });
  const tint = (ring: number): number =>
    clamp((scene.stageOfRing(ring) - TOUCH) / (1 - TOUCH), 0, 1);
  const fill = (pen: Pen, ring: number): void => traceRing(pen, scene, ring, false);
  const outline = (ring: number): Mark => {
    const paint: Paint = scene.isIn(ring)
      ? { stroke: 'ink', width: lineWidth }
      : {
          stroke: KIND_LOOKS[kindOfCycle(cycles, ring)].line,
          width: 0.65 * lineWidth,
          opacity: 0.75,
        };
    const name = plainText(cycleName(cycles, ring));
    return { ...paint, name, trace: (pen) => traceRing(pen, scene, ring, true) };
  };
  const filling = inSight.filter((ring) => tint(ring) > 0 && tint(ring) < 1);
  return [
    ...batch(
      inSight.filter((ring) => tint(ring) === 1),
      { fill: 'good-wash' },
      fill,
    ),
    ...batch(filling, { fill: 'good-wash', opacity: tint(filling[0] ?? 0) }, fill),
    ...inSight.map(outline),
  ];
}

/** The line from a state to its successor at this frame. */
function linkOf(scene: RingScene, state: number): Point[] {
  const join = joinAtState(scene.joining, state);
  return linkPoints(scene.joining, scene.layout, state, join < 0 ? 0 : scene.stage(join));
}

function traceDirection(pen: Pen, scene: RingScene, state: number, length: number): void {
  const at = alongLine(linkOf(scene, state), 0.5);
  const tip = polar(scene.view.toScreen(at), 0.55 * length, at.heading);
  traceArrowhead(pen, tip, at.heading, length);
}

/** The two lines that leave the current pair. */
export function pairLineMarks(scene: RingScene): Mark[] {
  const { joining, frame, view, lineWidth } = scene;

  const paint: Paint = { stroke: 'swap-line', width: Math.max(2.6, 1.7 * lineWidth) };
  return batch(pairOf(joining, frame.join), paint, (pen, state) =>
    traceLine(pen, view, linkOf(scene, state)),
  );
}

const SMALLEST_ARROW_SCALE = 0.42;

/** An arrowhead between each bead and the next, when there is room to see one. */
export function directionMarks(scene: RingScene, centres: Point[]): Mark[] {
  const { joining, view, frame } = scene;
  if (view.k < SMALLEST_ARROW_SCALE) return [];
  const { cycles } = joining;
  const length = Math.min(7 * view.k + 1, 13);
  const shown = [...centres.keys()].filter((state) =>
    view.shows(view.toScreen(centres[state]), 200),
  );
  const colourOf = (state: number): Paint['fill'] => {
    const ring = cycles.cycleOfState[state];
    if (frame.join >= 0 && joinAtState(joining, state) === frame.join) return 'swap-line';
    return scene.isIn(ring) ? 'ink' : KIND_LOOKS[kindOfCycle(cycles, ring)].line;
  };
  return (['pcr-line', 'ccr-line', 'ink', 'swap-line'] as const).flatMap((fill) =>
    batch(
      shown.filter((state) => colourOf(state) === fill),
      { fill },
      (pen, state) =>
        traceDirection(pen, scene, state, fill === 'swap-line' ? 1.45 * length : length),
    ),
  );
}
