import { least, range } from 'd3';
import type { Joining } from '../../../core/joining/joining.ts';
import { cycleName } from '../../../core/registers/cycles.ts';
import { feedbackOf } from '../../../core/settings/settings.ts';
import { counted, unicodeText } from '../../../core/text/notation.ts';
import type { Viewport } from '../../../layout/camera.ts';
import {
  boxRound,
  distance,
  mixPoints,
  pointOnCurve,
  type Curve,
  type Point,
} from '../../../layout/geometry.ts';
import { boundsOfLine } from '../../../layout/in-line.ts';
import type { TreeLayout } from '../../../layout/tree-layout.ts';
import { treeScene, type TreeScene } from '../../../layout/tree-scene.ts';
import { cycleKey, lineKey } from '../../drawing/legend.ts';
import type { Mark } from '../../drawing/marks.ts';
import type { JoiningPicture, Target } from '../../drawing/picture.ts';
import { walkerMarks } from '../../drawing/state-marks.ts';
import { circuitMarks, DROP_RADIUS, dropButtons, dropMarks } from './circuit-marks.ts';
import { CURRENT, currentEdgeMarks, edgeMarks, JOINED, WAITING } from './edge-marks.ts';
import { nodeMarks, type BoxCaption } from './node-marks.ts';
import type { Overlay } from './overlay.ts';
import { countTagMarks, countTags, joinTagMarks, type CountTag } from './tag-marks.ts';

const MOST_SVG_NODES = 120;
/** The hit-test tolerance, in pixels. */
const REACH = 8;
/**
 * The limit on vertical stretch in the two-row layout. With the rows further apart, the picture would be mostly arrows.
 */
const TALLEST_ROWS_SCALE = 2.3;

function pickIn(scene: TreeScene, overlays: Overlay[], pixel: Point): Target | undefined {
  const { tree } = scene.joining;
  const gapTo = (cycle: number): number => {
    const { x, y } = scene.centre(cycle);
    const { width, height } = scene.node;
    return Math.max(Math.abs(x - pixel.x) - width / 2, Math.abs(y - pixel.y) - height / 2);
  };
  const cycle = least([tree.root, ...scene.joins.map((join) => tree.child[join])], gapTo)!;
  if (gapTo(cycle) < (scene.isBoxed ? 1 : REACH)) return { cycle };
  if (!scene.isBoxed) return undefined;

  const samples = range(0.05, 1, 0.025);
  const edges = [
    ...scene.joins.map((join) => ({ curve: scene.edge(join), target: { join } })),
    ...overlays.flatMap((overlay) => overlay.edges(scene)),
  ];
  const gapToEdge = ({ curve }: { curve: Curve }): number =>
    Math.min(...samples.map((t) => distance(pointOnCurve(curve, t), pixel)));
  const edge = least(edges, gapToEdge);
  return edge && gapToEdge(edge) < REACH ? edge.target : undefined;
}

/** The walk's token sits on the corner of the cycle that it is in, and hops at a swap. */
function tokenPlace(scene: TreeScene, state: number, next: number, between: number): Point {
  const { joining, node, isBoxed } = scene;
  const [from, to] = [state, next].map((each) => scene.centre(joining.cycles.cycleOfState[each]));
  const { x, y } = mixPoints(from, to, between);
  const corner = isBoxed ? 0.5 : 0;
  return { x: x + corner * node.width, y: y - corner * node.height };
}

export function treePicture(
  joining: Joining,
  layout: TreeLayout,
  overlays: Overlay[],
  captionOf?: BoxCaption,
): JoiningPicture {
  const { cycles, tree, settings } = joining;
  const { node } = layout;
  const at = (cycle: number): Point => ({ x: layout.x[cycle], y: layout.y[cycle] });
  const root = unicodeText(cycleName(cycles, tree.root));

  const hidden = overlays.flatMap(({ hides = [] }) => hides);
  const withoutHidden = (scene: TreeScene): TreeScene =>
    hidden.length === 0
      ? scene
      : { ...scene, joins: scene.joins.filter((join) => !hidden.includes(join)) };

  // The parts that depend only on the viewport. They are memoized, since playback redraws with the same viewport.
  function stillParts(view: Viewport): { scene: TreeScene; beneath: Mark[]; counts: CountTag[] } {
    const scene = treeScene(joining, layout, view);
    const edges = overlays.map((overlay) => overlay.edges(scene));
    const beneath = overlays.flatMap((overlay, i) => overlay.draw(scene, edges[i]));
    return { scene, beneath, counts: countTags(scene, edges.flat()) };
  }
  let latest: ReturnType<typeof stillParts> | undefined;
  const partsAt = (view: Viewport): ReturnType<typeof stillParts> =>
    (latest = latest?.scene.view === view ? latest : stillParts(view));
  return {
    joining,
    treeLayout: layout,
    description: `The rule’s spanning tree of ${counted(cycles.count, 'cycle')}, rooted at ${root}${overlays.map(({ description = '' }) => description).join('')}`,
    isDense: cycles.count > MOST_SVG_NODES,
    ...(layout.flow === 'arcs'
      ? { bounds: boundsOfLine(layout, tree) }
      : {
          bounds: boxRound(cycles.count, (cycle) => [at(cycle), 0, 0]),
          reach: { width: 0.56 * node.width, height: node.height / 2 + 16 },
        }),
    readableScale: layout.flow === 'across' ? 0.85 : 0.65,
    tallestScale: layout.flow === 'down' ? TALLEST_ROWS_SCALE : undefined,
    legend: [
      ...feedbackOf(settings).kinds.map(cycleKey),
      lineKey('to parent', WAITING, true),
      lineKey('joined', JOINED, true),
      lineKey('swap', CURRENT, true),
      ...overlays.flatMap(({ legend }) => legend),
    ],
    draw(view, moment) {
      const { scene, beneath, counts } = partsAt(view);
      return [
        ...beneath,
        ...circuitMarks(scene, moment),
        ...edgeMarks(withoutHidden(scene), moment),
        ...currentEdgeMarks(scene, moment),
        ...nodeMarks(scene, moment, captionOf),
        ...countTagMarks(counts),
        ...joinTagMarks(scene, moment.join, counts),
        ...dropMarks(dropButtons(scene, moment)),
        ...walkerMarks(cycles.n, view, moment, (it) =>
          tokenPlace(scene, it.state, it.next, it.between),
        ),
      ];
    },
    pick(view, pixel, moment) {
      const { scene } = partsAt(view);
      const button = least(dropButtons(scene, moment), (at) => distance(at, pixel));
      const isDrop = button && distance(button, pixel) < DROP_RADIUS + REACH / 2;
      return isDrop ? { join: button.join, isDrop } : pickIn(scene, overlays, pixel);
    },
    locate(target) {
      if ('cycle' in target) return at(target.cycle);
      if ('state' in target) return at(cycles.cycleOfState[target.state]);
      return mixPoints(at(tree.child[target.join]), at(tree.parent[target.join]), 0.3);
    },
  };
}
