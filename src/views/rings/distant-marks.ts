import { range } from 'd3';
import { kindOfCycle } from '../../core/registers/cycles.ts';
import { direction, polar } from '../../layout/geometry.ts';
import type { Mark, Paint } from '../picture/marks.ts';
import { circle, KIND_LOOKS, traceSegment } from '../picture/shapes.ts';
import type { RingScene } from './ring-scene.ts';

/** The rings from far away: a circle for each, and a line for each finished join. A canvas draws lines of a pixel or less several times faster. */
export function distantMarks(scene: RingScene): Mark[] {
  const { cycles, tree } = scene.joining;
  const bridges = range(scene.openness < 1 ? 0 : Math.floor(scene.frame.joins)).map(
    (join): Mark => {
      const [a, b] = [tree.child[join], tree.parent[join]];
      const angle = direction(scene.centre(a), scene.centre(b));
      const from = polar(scene.centre(a), scene.radius(a), angle);
      const to = polar(scene.centre(b), -scene.radius(b), angle);
      return { stroke: 'ink', width: 1, trace: (pen) => traceSegment(pen, from, to) };
    },
  );
  // In a walk, only the rings that it has entered are filled.
  const { walk } = scene.frame;
  const { stateAt } = scene.joining;
  const entered = new Uint8Array(cycles.count);
  for (let step = 0; walk && step <= walk.steps; step++)
    entered[cycles.cycleOfState[stateAt[(walk.origin + step) % stateAt.length]]] = 1;
  const rings = range(cycles.count).map((ring) => {
    const stroke = KIND_LOOKS[kindOfCycle(cycles, ring)].line;
    const paint: Paint = scene.isIn(ring)
      ? { stroke, width: 1, fill: walk ? (entered[ring] ? 'good-line' : undefined) : 'good-fill' }
      : { stroke, width: 0.6 };
    return circle(scene.centre(ring), scene.radius(ring), paint);
  });
  return [...bridges, ...rings];
}
