import { range } from 'd3';
import { joinCycles } from '../../core/joining/run-rule.ts';
import { walkRound } from '../../core/joining/walk.ts';
import type { CycleKind } from '../../core/registers/kinds.ts';
import { parseSettings } from '../../core/settings/settings.ts';
import type { Notation } from '../../core/text/notation.ts';
import { fitCamera, viewportOf } from '../../layout/camera.ts';
import type { Point } from '../../layout/geometry.ts';
import { ringLayout } from '../../layout/rings/ring-layout.ts';
import { edgeBetween } from '../../layout/tree-edges.ts';
import type { Label, Mark } from '../picture/marks.ts';
import { KIND_LOOKS, traceBox } from '../picture/shapes.ts';
import { ringsPicture } from '../rings/rings-picture.ts';
import { arrow } from '../tree/edge-marks.ts';

export const FIGURE_SIZE = { width: 400, height: 230 };

/** The eight windows of the sequence of order 3, each under its place. */
export function windowsDrawing(): Mark[] {
  const walk = walkRound(joinCycles(parseSettings({ n: '3', rule: 'upsilon2' })), '000');
  const bit = (column: number, y: number): Label => ({
    x: 60 + 31 * column,
    y,
    text: walk.read(column, 1),
    size: 15,
    mono: true,
    colour: column < 8 ? 'ink' : 'muted',
  });
  const box = (first: number, length: number, y: number, height: number): Mark => ({
    fill: length === 8 ? 'well' : 'good-fill',
    trace: (pen) =>
      traceBox(
        pen,
        { x: 60 + 31 * (first + (length - 1) / 2), y },
        { width: 31 * length - 4, height },
        5,
      ),
  });
  return [
    box(0, 8, 22, 28),
    ...range(10).map((column) => ({
      ...bit(column, 22),
      size: 19,
      weight: column < 8 ? 700 : 300,
    })),
    ...range(8).flatMap((first) => {
      const y = 53 + 22.5 * first;
      return [box(first, 3, y, 19), ...range(first, first + 3).map((column) => bit(column, y))];
    }),
  ];
}

/** The real Rings picture at n = 4, after some joins. */
export function ringsDrawing(joins: number, join: number): Mark[] {
  const joining = joinCycles(parseSettings({ n: '4', rule: 'upsilon2' }));
  const picture = ringsPicture(joining, ringLayout(joining));
  const view = viewportOf(picture, fitCamera(picture, FIGURE_SIZE), FIGURE_SIZE);
  return picture.draw(view, { joins, join, selection: {} });
}

/** The shape that every tree of class Υ has, after the upper half of Figure 1. */
export function classDrawing(): Mark[] {
  const size = { width: 36, height: 30 };
  const upper = [24, 68, 122, 166, 264, 308].map((x) => ({ x, y: 60 }));
  const lower = [46, 144, 215, 286, 372].map((x) => ({ x, y: 170 }));
  const node = (at: Point, text: Notation, kind: CycleKind): Mark[] => {
    const { fill, line, text: colour } = KIND_LOOKS[kind];
    return [
      { fill, stroke: line, trace: (pen) => traceBox(pen, at, size, kind === 'PCR' ? 14 : 5) },
      { ...at, text, size: 13, colour, weight: 600 },
    ];
  };
  const edge = (from: Point, to: Point, isFree: boolean): Mark[] =>
    arrow(
      edgeBetween(from, to, size, 'down'),
      isFree ? { stroke: 'muted', width: 1.3, dash: [4, 4] } : { stroke: 'ink', width: 1.6 },
      0.9,
    );
  return [
    ...[0, 0, 1, 1, 3, 3].flatMap((ccr, i) => edge(upper[i], lower[ccr], true)),
    ...edge(lower[0], upper[2], false),
    ...edge(lower[1], upper[4], false),
    ...edge(lower[3], lower[4], false),
    ...upper.flatMap((at) => node(at, 'P', 'PCR')),
    ...node(lower[0], 'C_{t}', 'CCR'),
    ...node(lower[1], 'C_{t−1}', 'CCR'),
    ...node(lower[3], 'C_{1}', 'CCR'),
    ...node(lower[4], '1…1', 'PCR'),
    ...[60, 170].map((y): Label => ({ x: 215, y, text: '· · ·', size: 18, colour: 'muted' })),
    { x: 372, y: 198, text: 'root', size: 11, colour: 'muted' },
  ];
}
