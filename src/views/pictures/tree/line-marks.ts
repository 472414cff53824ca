/** What the proof's layout adds to the tree: each cycle's rank, the bands, and the swaps that break the order. */

import { groups, max } from 'd3';
import { labelOfJoin } from '../../../core/joining/joining.ts';
import { linksEqualRanks, type Line } from '../../../core/proof/line.ts';
import { cycleName } from '../../../core/registers/cycles.ts';
import { plainText } from '../../../core/text/notation.ts';
import { clamp, pointOnCurve } from '../../../layout/geometry.ts';
import { COLUMN } from '../../../layout/in-line.ts';
import type { TreeScene } from '../../../layout/tree-scene.ts';
import { lineKey } from '../../drawing/legend.ts';
import type { Label, Mark, Paint } from '../../drawing/marks.ts';
import { traceBox, traceCurve } from '../../drawing/shapes.ts';
import { arrow, arrowScale } from './edge-marks.ts';
import { outline } from './node-marks.ts';
import type { Overlay } from './overlay.ts';
import { labelTagMarks } from './tag-marks.ts';

const WRONG_WAY: Paint = { stroke: 'bad', width: 1.6 };
const EQUAL_RANKS: Paint = { ...WRONG_WAY, dash: [5, 5] };

/** A character's width as a share of the font's size, and the smallest font that can be read. */
const [CHARACTER, SMALLEST_SIZE] = [0.62, 8.5];
const ROW_HEIGHT = 15;

/** Ranks too wide for their columns stand in two or three rows. With no room even so, they wait for a zoom. */
function fitRanks({ view }: TreeScene, longest: number): { rows: number; size: number } {
  const sizeIn = (rows: number): number =>
    Math.min(rows > 1 ? 10 : 12.5, (rows * COLUMN * view.k - 5) / (CHARACTER * longest));
  const rows = [1, 2, 3].find((each) => sizeIn(each) >= SMALLEST_SIZE) ?? 0;
  return { rows: longest > 0 ? rows : 0, size: sizeIn(rows) };
}

function bandMarks(scene: TreeScene, { cycles, ranking }: Line, foot: number): Mark[] {
  const { view, node } = scene;
  return groups(cycles, ranking.bands!.nameOf).flatMap(([name, members]): Mark[] => {
    const [first, last] = [members[0], members.at(-1)!].map(scene.centre);
    // While the cycles are still moving into line, the last may be left of the first.
    const width = Math.abs(last.x - first.x) + COLUMN * view.k - clamp(4 * view.k, 1, 4);
    const [top, bottom] = [first.y - node.height / 2 - 6, foot + ROW_HEIGHT + 8];
    const centre = { x: (first.x + last.x) / 2, y: (top + bottom) / 2 };
    const band: Mark = {
      name: plainText(name),
      fill: 'well',
      stroke: 'line',
      trace: (pen) =>
        traceBox(pen, centre, { width, height: bottom - top }, Math.min(8, width / 2)),
    };
    // "run 4" becomes "4" where there is no room.
    const text = [name, name.replace(/^run |’s group$/, '').replace('endless', '∞')].find(
      (each) => 6 * plainText(each).length < width,
    );
    // The name stays in sight while part of its band is.
    const [left, right] = [Math.max(first.x, 0), Math.min(last.x, view.width)];
    const at = { x: left < right ? (left + right) / 2 : centre.x, y: foot + 11 };
    return text ? [band, { ...at, text, size: 11.5, colour: 'muted', weight: 600 }] : [band];
  });
}

function footMarks(scene: TreeScene, line: Line, texts: string[]): Mark[] {
  const { rows, size } = fitRanks(scene, max(texts, ({ length }) => length) ?? 0);
  const top = scene.centre(line.cycles[0]).y + scene.node.height / 2 + 5;
  const ranks = (rows > 0 ? texts : []).map((text, place): Label => {
    const [{ x }, y] = [
      scene.centre(line.cycles[place]),
      top + ((place % rows) + 0.5) * ROW_HEIGHT,
    ];
    return { x, y, text: `\`${text}\``, size, colour: 'ink', mono: true };
  });
  const bands = line.ranking.bands ? bandMarks(scene, line, top + rows * ROW_HEIGHT) : [];
  return [...bands, ...ranks];
}

function breachMarks(scene: TreeScene, line: Line): Mark[] {
  return line.breaches.flatMap((join, i) => {
    const [curve, name] = [scene.edge(join), i === 0 ? 'first breach' : 'breach'];
    const width = i === 0 ? 3.5 : WRONG_WAY.width;
    return linksEqualRanks(line, join)
      ? [{ ...EQUAL_RANKS, width, name, trace: (pen) => traceCurve(pen, curve) } satisfies Mark]
      : arrow(curve, { ...WRONG_WAY, width }, arrowScale(scene), name);
  });
}

/** The label of the first swap that breaks the order, and its two cycles, which are named even when they are dots. */
function firstBreachMarks(scene: TreeScene, { joining, arrows, breaches }: Line): Mark[] {
  const [join] = breaches;
  const ends = arrows[join].toSorted((a, b) => scene.layout.x[a] - scene.layout.x[b]);
  const names = (scene.isBoxed ? [] : ends).map((cycle, side): Label => {
    const { x, y } = scene.centre(cycle);
    const [text, anchor] = [cycleName(joining.cycles, cycle), side ? 'start' : 'end'] as const;
    return { x, y: y - 18, text, anchor, size: 12, colour: 'bad', weight: 600, halo: true };
  });
  const { x, y } = pointOnCurve(scene.edge(join), 0.5);
  const at = { x, y: y - (scene.isBoxed ? 15 : 32) };
  return [
    ...ends.map((cycle) => outline(scene, cycle, { stroke: 'bad', width: 2.5 }, 0)),
    ...names,
    ...labelTagMarks(labelOfJoin(joining, join), at, 'bad'),
  ];
}

export function lineOverlay(line: Line): Overlay {
  const { cycles, ranking, breaches } = line;
  const texts = ranking.textOf ? cycles.map(ranking.textOf) : [];
  const ties = breaches.filter((join) => linksEqualRanks(line, join)).length;
  return {
    description: ', with the cycles in a line',
    legend: [
      ...(breaches.length > ties ? [lineKey('wrong way', WRONG_WAY, true)] : []),
      ...(ties > 0 ? [lineKey('equal ranks', EQUAL_RANKS)] : []),
    ],
    hides: breaches,
    edges: () => [],
    draw: (scene) => [...footMarks(scene, line, texts), ...breachMarks(scene, line)],
    drawOver: (scene) => (breaches.length > 0 ? firstBreachMarks(scene, line) : []),
  };
}
