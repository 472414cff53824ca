import { range } from 'd3';
import { childrenOf, type Joining } from '../core/joining/joining.ts';
import { conjugate } from '../core/words/bits.ts';
import { polar, TURN, type Point } from './geometry.ts';
import { BEAD_RADIUS } from './rings/sizes.ts';

/** An arc of a circle, drawn with its angle decreasing if `backward`. */
export interface Arc {
  centre: Point;
  radius: number;
  from: number;
  to: number;
  backward: boolean;
}

interface Chord extends Arc {
  /** The angles of the chord's ends. The child and its descendants lie clockwise from `opens` to `closes`. */
  opens: number;
  closes: number;
}

/** The whole sequence on one circle round the origin, clockwise from the top. */
export interface CircleLayout {
  radius: number;
  /** The radius of the disc, just inside the beads, on whose rim the chords end. */
  rim: number;
  angleOf: (position: number) => number;
  /** By join. */
  chords: Chord[];
  /** By cycle: its children, whose chords bound its region. */
  children: number[][];
}

export const ORIGIN: Point = { x: 0, y: 0 };

const BEAD_SPACING = 2 * BEAD_RADIUS + 3;
const LEAST_RADIUS = 70;

/**
 * The arc that meets the rim at right angles at both places: a straight line of the Poincaré disc.
 * Two of them cross only if their ends alternate round the rim, which the pairs of a tree never do.
 */
function chordBetween(rim: number, opens: number, closes: number): Chord {
  const span = closes - opens;
  const backward = span <= TURN / 2;
  // A diameter is the limit of ever larger circles, so it is drawn as a very large one.
  const half = Math.min((backward ? span : TURN - span) / 2, TURN / 4 - 1e-3);
  const middle = (opens + closes) / 2 + (backward ? 0 : TURN / 2);
  const centre = polar(ORIGIN, rim / Math.cos(half), middle);
  const radius = rim * Math.tan(half);
  const opening = (TURN / 4 - half) * (backward ? 1 : -1);
  const inward = middle + TURN / 2;
  return {
    centre,
    radius,
    from: inward + opening,
    to: inward - opening,
    backward,
    opens,
    closes,
  };
}

export function circleLayout({ cycles, tree, positionOf }: Joining): CircleLayout {
  const size = positionOf.length;
  const radius = Math.max(LEAST_RADIUS, (size * BEAD_SPACING) / TURN);
  const rim = radius - BEAD_RADIUS - 3;
  const angleOf = (position: number): number => (TURN * position) / size - TURN / 4;
  const chords = Array.from(tree.stateInChild, (inChild) => {
    // A swap happens on the way from a state to its successor, so chords end between beads.
    const opens = positionOf[conjugate(inChild, cycles.n)] + 0.5;
    const length = (positionOf[inChild] + 0.5 - opens + size) % size;
    return chordBetween(rim, angleOf(opens), angleOf(opens + length));
  });
  return { radius, rim, angleOf, chords, children: childrenOf(tree) };
}

/** By cycle: the middle and the length of its longest run of beads. */
export function longestRuns({ cycles, stateAt }: Joining): { middle: number; length: number }[] {
  const runs = range(cycles.count).map(() => ({ middle: 0, length: 0 }));
  const cycleAt = (position: number): number => cycles.cycleOfState[stateAt[position]];
  for (let first = 0, end = 1; end <= stateAt.length; end++) {
    if (end < stateAt.length && cycleAt(end) === cycleAt(first)) continue;
    const length = end - first;
    if (length > runs[cycleAt(first)].length)
      runs[cycleAt(first)] = { middle: (first + end - 1) / 2, length };
    first = end;
  }
  return runs;
}
