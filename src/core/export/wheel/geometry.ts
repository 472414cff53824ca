/** Places on a wheel, counted in steps clockwise from the top. The centre is at 0, 0 and y runs down. */

import { roundLength } from './sizes.ts';

/** A stretch of the loop. It may run past the end. */
interface StepRun {
  start: number;
  length: number;
}

export function pointOnWheel(
  radius: number,
  place: number,
  steps: number,
): { x: number; y: number } {
  const angle = (2 * Math.PI * place) / steps;
  return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
}

/** The runs of ones in a loop that has a zero. 1011001 has two: 2 from place 2, and 2 from place 6. */
export function runsOfOnes(bits: Uint8Array): StepRun[] {
  const runs: StepRun[] = [];
  bits.forEach((bit, start) => {
    if (!bit || bits.at(start - 1)) return;
    let length = 1;
    while (bits[(start + length) % bits.length]) length++;
    runs.push({ start, length });
  });
  return runs;
}

/** The part of a ring that a run covers, as the data of a closed SVG path. */
export function sectorPath(inner: number, outer: number, run: StepRun, steps: number): string {
  const at = (radius: number, place: number): string => {
    const { x, y } = pointOnWheel(radius, place, steps);
    return `${roundLength(x)} ${roundLength(y)}`;
  };
  // Split into arcs of at most a quarter turn. SVG defines an arc by its ends, and near a half turn,
  // rounding those would move its centre.
  const arcs = Math.ceil((4 * run.length) / steps);
  const edge = (radius: number, from: number, to: number): string =>
    Array.from({ length: arcs }, (_, i) => {
      const end = at(radius, from + ((to - from) * (i + 1)) / arcs);
      return `A${roundLength(radius)} ${roundLength(radius)} 0 0 ${Number(to > from)} ${end}`;
    }).join('');
  const [first, last] = [run.start, run.start + run.length];
  return `M${at(outer, first)}${edge(outer, first, last)}L${at(inner, last)}${edge(inner, last, first)}Z`;
}
