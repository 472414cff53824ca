import { range } from 'd3';
import { kindOfCycle } from '../../core/cycles.ts';
import { direction, polar } from '../../layout/geometry.ts';
import type { Mark, Paint } from '../picture/marks.ts';
import { circle, KIND_COLOURS, traceSegment } from '../picture/shapes.ts';
import type { RingScene } from './ring-scene.ts';

/** Below this scale beads run together and a bridge's two sides look like one line. */
export const DISTANT_SCALE = 0.14;

/** The rings from far away: a circle for each, and a line for each finished join. */
export function distantMarks(scene: RingScene): Mark[] {
  const { cycles, tree } = scene.joining;
  const bridges = range(scene.openness < 1 ? 0 : Math.floor(scene.frame.joins)).map(
    (join): Mark => {
      const [a, b] = [tree.child[join], tree.parent[join]];
      const angle = direction(scene.centre(a), scene.centre(b));
      const from = polar(scene.centre(a), scene.radius(a), angle);
      const to = polar(scene.centre(b), -scene.radius(b), angle);
      return { stroke: 'ink', width: 1.5, trace: (pen) => traceSegment(pen, from, to) };
    },
  );
  const rings = range(cycles.count).map((ring) => {
    const stroke = KIND_COLOURS[kindOfCycle(cycles, ring)].line;
    const paint: Paint = scene.isIn(ring)
      ? { stroke, width: 1.6, fill: 'good-fill' }
      : { stroke, width: 0.8 };
    return circle(scene.centre(ring), scene.radius(ring), paint);
  });
  return [...bridges, ...rings];
}
