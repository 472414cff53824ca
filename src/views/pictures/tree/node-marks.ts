import { isJoined, type CycleTree } from '../../../core/joining/joining.ts';
import { cycleName, kindOfCycle, markedWord } from '../../../core/registers/cycles.ts';
import { feedbackOf } from '../../../core/settings/settings.ts';
import { plainText } from '../../../core/text/notation.ts';
import type { TreeScene } from '../../../layout/tree-scene.ts';
import type { Label, Mark, Paint, Shape } from '../../drawing/marks.ts';
import type { Moment } from '../../drawing/picture.ts';
import { batch, circle, KIND_LOOKS, traceBox, traceDot } from '../../drawing/shapes.ts';

/** Text to show under a cycle's name instead of the cycle's word. Unlike the word, it is shown even in a small box. */
export type BoxCaption = (cycle: number) => string;

function box(scene: TreeScene<CycleTree>, cycle: number, paint: Paint, margin = 0): Shape {
  const { node } = scene;
  const corner =
    (KIND_LOOKS[kindOfCycle(scene.joining.cycles, cycle)].isSquare ? 0.16 : 0.46) * node.height +
    margin;
  const size = { width: node.width + 2 * margin, height: node.height + 2 * margin };
  return { ...paint, trace: (pen) => traceBox(pen, scene.centre(cycle), size, corner) };
}

function boxedNode(
  scene: TreeScene<CycleTree>,
  cycle: number,
  moment: Moment,
  captionOf?: BoxCaption,
): Mark[] {
  const { cycles, tree, settings } = scene.joining;
  const { k } = scene.view;
  const { x, y } = scene.centre(cycle);
  const colours = KIND_LOOKS[kindOfCycle(cycles, cycle)];
  const isIn = moment.joins > 0 && isJoined(tree, cycle, Math.floor(moment.joins));
  const text = cycleName(cycles, cycle);
  const paint: Paint = {
    fill: colours.fill,
    stroke: isIn ? 'ink' : colours.line,
    width: isIn ? 1.8 : 1.1,
  };
  const shape = { ...box(scene, cycle, paint), name: plainText(text) };
  const name: Label = { x, y: y - k, text, size: 14.5 * k, colour: colours.text, weight: 600 };
  if (scene.layout.flow === 'across') return [shape, name];

  if (captionOf) {
    const { width, height } = scene.node;
    const size = Math.min(13 * Math.max(k, 0.8), (width - 2) / (0.6 * cycles.n));
    return [
      shape,
      { ...name, y: y - 0.2 * height, size: Math.max(11, 18 * k) },
      { x, y: y + 0.23 * height, text: captionOf(cycle), size, colour: colours.text, mono: true },
    ];
  }
  const word = markedWord(feedbackOf(settings), cycles, cycle);
  const size = Math.min(13, 98 / word.length) * k;
  if (size < 7.5) return [shape, { ...name, size: 25 * k }];
  return [
    shape,
    { ...name, y: y - 10 * k, size: 18 * k },
    { x, y: y + 12.5 * k, text: word, size, colour: colours.text, mono: true },
  ];
}

function dots(scene: TreeScene<CycleTree>, shown: number[]): Mark[] {
  const radius = scene.node.height / 2;
  return scene.joining.cycles.groups.flatMap(({ kind }) =>
    batch(
      shown.filter((cycle) => kindOfCycle(scene.joining.cycles, cycle) === kind),
      { fill: KIND_LOOKS[kind].line },
      (pen, cycle) => traceDot(pen, KIND_LOOKS[kind], scene.centre(cycle), radius),
    ),
  );
}

const NAME_SIZE = 10;
const MOST_NAMES_TRIED = 400;

/** Labels the dots, the important ones first, and skips any name that would overlap one already placed. */
function thinnedNames(
  scene: TreeScene<CycleTree>,
  important: number[],
  others: number[],
  leaving?: number,
): Label[] {
  const { cycles, tree } = scene.joining;
  const { node } = scene;
  const hasRoom = node.height >= 7 && others.length <= MOST_NAMES_TRIED;
  const placed: Label[] = [];
  for (const cycle of hasRoom ? [...important, ...others] : important) {
    const { x, y } = scene.centre(cycle);
    const isLeaf = tree.parent[tree.joinOfCycle[cycle] + 1] !== cycle;
    const text = cycleName(cycles, cycle);
    const isImportant = important.includes(cycle);
    const reach = isImportant ? Math.max(5, node.height / 2) + 4 : node.height / 2;
    // A parent has many edges on its left and only one on its right, so its name goes on the right. The
    // current join's child (`leaving`) has its name on the left, to keep clear of the join's arrow.
    const aside =
      (isLeaf || cycle === leaving ? -1 : 1) * (reach + 2.6 * plainText(text).length + 4);
    const isBeside = scene.layout.flow === 'across' && cycle !== tree.root;
    const at = isBeside ? { x: x + aside, y } : { x, y: y - reach - 7.5 };
    if (placed.some((other) => Math.abs(other.x - at.x) < 26 && Math.abs(other.y - at.y) < 9))
      continue;
    const colour = KIND_LOOKS[kindOfCycle(cycles, cycle)].text;
    const size = NAME_SIZE + (isImportant ? 2 : 0);
    placed.push({ ...at, text, size, colour, weight: 600, halo: true });
  }
  return placed;
}

export function outline(
  scene: TreeScene<CycleTree>,
  cycle: number,
  paint: Paint,
  margin: number,
): Mark {
  if (scene.isBoxed) return box(scene, cycle, paint, margin);
  return circle(scene.centre(cycle), Math.max(5, scene.node.height / 2 + 1) + margin, paint);
}

export function nodeMarks(
  scene: TreeScene<CycleTree>,
  moment: Moment,
  captionOf?: BoxCaption,
): Mark[] {
  const { tree } = scene.joining;
  const { view, node } = scene;
  const shown = [tree.root, ...scene.joins.map((join) => tree.child[join])].filter((cycle) =>
    view.shows(scene.centre(cycle), node.width),
  );
  const pair = moment.join < 0 ? [] : [tree.child[moment.join], tree.parent[moment.join]];
  const selected = moment.selection.cycle === undefined ? [] : [moment.selection.cycle];
  return [
    ...(scene.isBoxed
      ? shown.flatMap((cycle) => boxedNode(scene, cycle, moment, captionOf))
      : [...dots(scene, shown), ...thinnedNames(scene, [...selected, ...pair], shown, pair[0])]),
    ...pair.map((cycle) => outline(scene, cycle, { stroke: 'swap-line', width: 3 }, 0)),
    ...selected.map((cycle) => outline(scene, cycle, { stroke: 'ink', width: 2.5 }, 4)),
  ];
}

export function rootMark({ joining, layout, centre, node, view, isBoxed }: TreeScene): Label {
  const { root } = joining.tree;
  const { x, y } = centre(root);
  // In the upper of two rows, arrows arrive from below, so the word goes above the node.
  const side = layout.flow === 'down' && layout.y[root] === 0 ? -1 : 1;
  const size = isBoxed ? Math.max(10.5, 11 * Math.min(view.k, 1.2)) : 10.5;
  return { x, y: y + side * (node.height / 2 + 13), text: 'root', size, colour: 'muted' };
}
