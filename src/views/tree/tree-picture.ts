import { least, range } from 'd3';
import type { Joining } from '../../core/joining/joining.ts';
import { cycleName } from '../../core/registers/cycles.ts';
import { registerOf } from '../../core/settings/settings.ts';
import { counted, unicodeText } from '../../core/text/notation.ts';
import type { Viewport } from '../../layout/camera.ts';
import {
  boxRound,
  distance,
  mixPoints,
  pointOnCurve,
  type Box,
  type Curve,
  type Point,
} from '../../layout/geometry.ts';
import type { TreeLayout } from '../../layout/tree-layout.ts';
import { tokenMarks } from '../picture/beads.ts';
import { kindKey, lineKey } from '../picture/legend.ts';
import type { Mark } from '../picture/marks.ts';
import type { Frame, Picture, Target } from '../picture/picture.ts';
import {
  CURRENT,
  currentEdgeMarks,
  currentLabelMarks,
  edgeMarks,
  JOINED,
  WAITING,
} from './edge-marks.ts';
import { loopMarks } from './loop-marks.ts';
import { nodeMarks } from './node-marks.ts';
import type { Overlay } from './overlay.ts';
import { treeScene, type TreeScene } from './tree-scene.ts';

const MOST_SVG_NODES = 120;
/** How far a pointer may miss, in pixels. */
const REACH = 8;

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
    ...overlays.flatMap((overlay) => overlay.edges?.(scene) ?? []),
  ];
  const gapToEdge = ({ curve }: { curve: Curve }): number =>
    Math.min(...samples.map((t) => distance(pointOnCurve(curve, t), pixel)));
  const edge = least(edges, gapToEdge);
  return edge && gapToEdge(edge) < REACH ? edge.target : undefined;
}

/** The walk's token sits on the corner of the cycle that it is in, and hops at a swap. */
function walkerMarks(scene: TreeScene, frame: Frame): Mark[] {
  const { joining, view, node, isBoxed } = scene;
  if (!frame.walk) return [];
  const { state, next, between } = frame.walk;
  const [from, to] = [state, next].map((each) => scene.centre(joining.cycles.cycleOfState[each]));
  const { x, y } = mixPoints(from, to, between);
  const corner = isBoxed ? 0.5 : 0;
  return tokenMarks(joining, view, frame, {
    x: x + corner * node.width,
    y: y - corner * node.height,
  });
}

/** The camera stays where it is for as long as a picture's bounds are the same object. */
const boundsOf = new WeakMap<TreeLayout, Box>();

export function treePicture(joining: Joining, layout: TreeLayout, overlays: Overlay[]): Picture {
  const { cycles, tree, settings } = joining;
  const { node } = layout;
  const at = (cycle: number): Point => ({ x: layout.x[cycle], y: layout.y[cycle] });
  const root = unicodeText(cycleName(cycles, tree.root));
  if (!boundsOf.has(layout))
    boundsOf.set(
      layout,
      boxRound(cycles.count, (cycle) => [at(cycle), 0, 0]),
    );
  // While a playback runs, the viewport stays the same.
  let latest: TreeScene | undefined;
  const sceneOf = (view: Viewport): TreeScene =>
    (latest = latest?.view === view ? latest : treeScene(joining, layout, view));
  return {
    joining,
    treeLayout: layout,
    description: `The rule’s spanning tree of ${counted(cycles.count, 'cycle')}, rooted at ${root}`,
    dense: cycles.count > MOST_SVG_NODES,
    bounds: boundsOf.get(layout)!,
    reach: { width: 0.56 * node.width, height: node.height / 2 + 16 },
    readableScale: layout.flow === 'across' ? 0.85 : 0.65,
    legend: [
      ...registerOf(settings).kinds.map((kind) => kindKey(kind, 'cycle')),
      lineKey('to parent', WAITING, true),
      lineKey('joined', JOINED, true),
      lineKey('swap', CURRENT, true),
      ...overlays.flatMap(({ legend }) => legend),
    ],
    draw(view, frame) {
      const scene = sceneOf(view);
      return [
        ...overlays.flatMap((overlay) => overlay.draw(scene, frame)),
        ...loopMarks(scene, frame),
        ...edgeMarks(scene, frame),
        ...currentEdgeMarks(scene, frame),
        ...nodeMarks(scene, frame),
        ...currentLabelMarks(scene, frame),
        ...walkerMarks(scene, frame),
      ];
    },
    pick: (view, pixel) => pickIn(sceneOf(view), overlays, pixel),
    locate(target) {
      if ('cycle' in target) return at(target.cycle);
      if ('state' in target) return at(cycles.cycleOfState[target.state]);
      return mixPoints(at(tree.child[target.join]), at(tree.parent[target.join]), 0.3);
    },
  };
}
