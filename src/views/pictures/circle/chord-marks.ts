import { easeCubicOut, range } from 'd3';
import { isJoined, type Joining } from '../../../core/joining/joining.ts';
import { kindOfCycle } from '../../../core/registers/cycles.ts';
import type { Viewport } from '../../../layout/camera.ts';
import { ORIGIN, type Arc, type CircleLayout } from '../../../layout/circle-layout.ts';
import { clamp, mix, polar, sweep } from '../../../layout/geometry.ts';
import type { Colour, Mark, Paint, Pen } from '../../drawing/marks.ts';
import type { Moment } from '../../drawing/picture.ts';
import { batch, isPale, KIND_LOOKS, traceCircle } from '../../drawing/shapes.ts';

const WAITING_CHORD: Paint = { stroke: 'faint', width: 1 };
export const JOINED_CHORD: Paint = { stroke: 'ink', width: 1.4 };
export const CURRENT_CHORD: Paint = { stroke: 'swap-line', width: 3.2 };

export function traceArc(pen: Pen, view: Viewport, arc: Arc, continues = false): void {
  const centre = view.toScreen(arc.centre);
  const start = polar(centre, arc.radius * view.k, arc.from);
  if (!continues) pen.moveTo(start.x, start.y);
  pen.arc(centre.x, centre.y, arc.radius * view.k, arc.from, arc.to, arc.backward);
}

/**
 * The chords cut the disc into regions, one for each cycle. A region is bounded by its own chord,
 * the rim, and its children's chords.
 */
export function regionMarks(
  joining: Joining,
  layout: CircleLayout,
  view: Viewport,
  moment: Moment,
): Mark[] {
  const { cycles, tree } = joining;
  const { chords, rim } = layout;
  const { children } = layout;

  function traceRegion(pen: Pen, cycle: number): void {
    const own = tree.joinOfCycle[cycle];
    const reversed = (arc: Arc): Arc => ({
      ...arc,
      from: arc.to,
      to: arc.from,
      backward: !arc.backward,
    });
    const sides: { arc: Arc; ends: number[] }[] = children[cycle].map((child) => {
      const chord = chords[tree.joinOfCycle[child]];
      return { arc: chord, ends: [chord.opens, chord.closes] };
    });
    if (own >= 0)
      sides.push({ arc: reversed(chords[own]), ends: [chords[own].closes, chords[own].opens] });
    if (sides.length === 0) traceCircle(pen, view.toScreen(ORIGIN), rim * view.k);
    sides.forEach(({ arc, ends }, i) => {
      traceArc(pen, view, arc, i > 0);
      const from = ends[1];
      const to = from + sweep(from, sides[(i + 1) % sides.length].ends[0]);
      traceArc(pen, view, { centre: ORIGIN, radius: rim, from, to, backward: false }, true);
    });
  }

  function colourOf(cycle: number): Colour {
    const join = tree.joinOfCycle[cycle];
    if (join >= 0 && join === moment.join) return 'swap-fill';
    const colours = KIND_LOOKS[kindOfCycle(cycles, cycle)];
    return join < Math.floor(moment.joins) ? colours.fill : colours.wash;
  }

  return range(cycles.count).map((cycle) => ({
    fill: colourOf(cycle),
    opacity: isPale(joining, cycle) && colourOf(cycle) !== 'swap-fill' ? 0.3 : 1,
    trace: (pen) => traceRegion(pen, cycle),
  }));
}

export function chordMarks(
  { chords }: CircleLayout,
  view: Viewport,
  { joins, join }: Moment,
): Mark[] {
  const done = Math.floor(joins);
  const trace = (pen: Pen, arc: Arc): void => traceArc(pen, view, arc);
  const joined = { ...JOINED_CHORD, width: clamp(1.5 * view.k, 0.8, 2) };
  const marks = [
    ...batch(chords.slice(done), WAITING_CHORD, trace),
    ...batch(chords.slice(0, done), joined, trace),
  ];
  if (join < 0) return marks;
  const grown = easeCubicOut(clamp((joins - join) / 0.6, 0.05, 1));
  const growing = { ...chords[join], to: mix(chords[join].from, chords[join].to, grown) };
  return [...marks, ...batch([growing], CURRENT_CHORD, trace)];
}

export const VEIL = { name: 'not yet joined', fill: 'card', opacity: 0.62 } as const;

/** Pales the stretches of the circle that are not yet in the growing cycle. Until it is joined, a chord cuts each off. */
export function unjoinedMarks(
  { tree }: Joining,
  { chords, radius }: CircleLayout,
  view: Viewport,
  { joins }: Moment,
  width: number,
): Mark[] {
  const done = Math.floor(joins);
  const outermost = chords.filter(
    (_, join) => join >= done && isJoined(tree, tree.parent[join], done),
  );
  const centre = view.toScreen(ORIGIN);
  const [inner, outer] = [-1, 1].map((side) => radius * view.k + (side * width) / 2);
  return batch(outermost, VEIL, (pen, { opens, closes }) => {
    const to = opens + sweep(opens, closes);
    const start = polar(centre, outer, opens);
    pen.moveTo(start.x, start.y);
    pen.arc(centre.x, centre.y, outer, opens, to);
    pen.arc(centre.x, centre.y, inner, to, opens, true);
  });
}
