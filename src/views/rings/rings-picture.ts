import { range } from 'd3';
import { joinAtState, joinedSuccessor, type Joining } from '../../core/joining/joining.ts';
import { cycleName, kindOfCycle } from '../../core/registers/cycles.ts';
import { plainSuccessor } from '../../core/registers/register.ts';
import { registerOf } from '../../core/settings/settings.ts';
import { counted } from '../../core/text/notation.ts';
import { alongLine, distance, mixPoints, type Point } from '../../layout/geometry.ts';
import { TOUCH, type Mouth } from '../../layout/rings/bridge.ts';
import { beadCentre, linkPoints, ringCentre } from '../../layout/rings/link.ts';
import { ringGraph } from '../../layout/rings/ring-graph.ts';
import { ringBounds, type RingLayout } from '../../layout/rings/ring-layout.ts';
import {
  beadMarks,
  beadRadius,
  highlightMarks,
  MOST_SVG_BEADS,
  pickBead,
  tokenMarks,
  type Beads,
} from '../picture/beads.ts';
import { beadKey, lineKey } from '../picture/legend.ts';
import type { Mark } from '../picture/marks.ts';
import type { Picture } from '../picture/picture.ts';
import { KIND_LOOKS } from '../picture/shapes.ts';
import { windowMarks } from '../picture/window-marks.ts';
import { curveMarks, directionMarks, pairLineMarks } from './curve-marks.ts';
import { distantMarks } from './distant-marks.ts';
import { ringScene, type RingScene } from './ring-scene.ts';
import { trailMarks } from './trail-marks.ts';

function nameMarks(scene: RingScene): Mark[] {
  const { cycles } = scene.joining;
  return range(cycles.count).flatMap((ring): Mark[] => {
    const room = scene.radius(ring) - beadRadius(scene.view);
    const size = Math.min(
      room * (cycles.count > 100 ? 0.8 : 0.95),
      Math.max(11 + 0.13 * room, 10 * scene.view.k),
      30,
    );
    if (size < 7.5 || !scene.view.shows(scene.centre(ring), room)) return [];
    const colour = KIND_LOOKS[kindOfCycle(cycles, ring)].text;
    const { x, y } = scene.centre(ring);
    const name: Mark = { x, y, text: cycleName(cycles, ring), size, colour, weight: 600 };
    // From far away there are no beads to count.
    if (!scene.isDistant || room < 34) return [name];
    return [
      name,
      { x, y: y + size, text: counted(cycles.period[ring], 'state'), size: 11, colour: 'muted' },
    ];
  });
}

/** `openness` caps how far any join has got, so that all bridges can close while the rings move. */
export function ringsPicture(joining: Joining, layout: RingLayout, openness = 1): Picture {
  const { cycles, tree, settings, stateAt } = joining;
  const graph = ringGraph(joining);
  const centres = range(stateAt.length).map((state) => beadCentre(joining, layout, state));
  const beads: Beads = { joining, centres, isShaped: false };
  const plain = plainSuccessor(registerOf(settings), cycles.n);
  const openMouths: Mouth[] = [];
  const links: Point[][] = [];
  const joinedLink = (state: number): Point[] =>
    (links[state] ??= linkPoints(joining, layout, state, 1));

  return {
    joining,
    description: `${counted(cycles.count, 'cycle')} as rings, with a bead for the first bit of each state`,
    dense: centres.length > MOST_SVG_BEADS,
    bounds: ringBounds(layout),
    readableScale: 1.05,
    legend: [
      ...registerOf(settings).kinds.map((kind) => beadKey(kind, false)),
      lineKey('joined, clockwise', { stroke: 'ink', width: 2 }, true),
      lineKey('swap', { stroke: 'swap-line', width: 3.5 }, true),
    ],
    draw(view, frame) {
      const scene = ringScene({ joining, layout, graph, openMouths, openness, view, frame });
      const { isDistant } = scene;
      const token = frame.walk && alongLine(joinedLink(frame.walk.state), frame.walk.between);
      return [
        ...(isDistant ? distantMarks(scene) : curveMarks(scene)),
        ...(openness === 0
          ? []
          : [
              ...trailMarks(scene, joinedLink),
              ...pairLineMarks(scene),
              ...directionMarks(scene, centres),
            ]),
        ...(isDistant
          ? []
          : beadMarks(beads, view, (ring) => frame.joins > 0 && !scene.isIn(ring))),
        ...nameMarks(scene),
        ...highlightMarks(beads, view, frame),
        ...windowMarks(beads, view, frame.pointed ?? frame.selection.state, (state) =>
          scene.stage(joinAtState(joining, state)) >= TOUCH
            ? joinedSuccessor(joining, state)
            : plain(state),
        ),
        ...(token ? tokenMarks(joining, view, frame, view.toScreen(token)) : []),
      ];
    },
    pick(view, pixel) {
      const point = view.toWorld(pixel);
      const cycle = range(cycles.count).find(
        (ring) => distance(ringCentre(layout, ring), point) < layout.radius[ring],
      );
      return pickBead(beads, view, pixel) ?? (cycle === undefined ? undefined : { cycle });
    },
    locate(target) {
      if ('state' in target) return centres[target.state];
      if ('cycle' in target) return ringCentre(layout, target.cycle);
      const [child, parent] = [tree.child, tree.parent].map((end) =>
        ringCentre(layout, end[target.join]),
      );
      return mixPoints(child, parent, 0.4);
    },
  };
}
