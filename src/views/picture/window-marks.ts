import type { CycleTable } from '../../core/registers/cycles.ts';
import { conjugate, stateBits } from '../../core/words/bits.ts';
import type { Viewport } from '../../layout/camera.ts';
import { clamp, type Point } from '../../layout/geometry.ts';
import { beadDigit, beadRadius } from './beads.ts';
import type { Colour, Mark } from './marks.ts';
import { circle, traceBox } from './shapes.ts';

const TAG = { size: 12.5, height: 22, advance: 7.6 };

/** A tag beside a bead, above (−1) or below (1), and within the screen. */
function tagMarks(view: Viewport, at: Point, side: number, text: string, colour: Colour): Mark[] {
  const size = { width: TAG.advance * text.length + 14, height: TAG.height };
  const centre = {
    x: clamp(at.x, size.width / 2 + 2, view.width - size.width / 2 - 2),
    y: clamp(
      at.y + side * (beadRadius(view) + TAG.height),
      TAG.height / 2 + 2,
      view.height - TAG.height / 2 - 2,
    ),
  };
  return [
    { fill: 'card', stroke: colour, trace: (pen) => traceBox(pen, centre, size, 6) },
    { ...centre, text, size: TAG.size, colour, mono: true, weight: 600 },
  ];
}

/**
 * A bead shows one bit, so the state that starts there is spelt by n beads. This lights those of
 * a state, names it, and marks its conjugate. `next` is the
 * successor as the picture shows it at this frame.
 */
export function windowMarks(
  { joining, centres }: { joining: { cycles: CycleTable }; centres: Point[] },
  view: Viewport,
  first: number | undefined,
  next: (state: number) => number,
  marksConjugate = true,
): Mark[] {
  if (first === undefined) return [];
  const { n } = joining.cycles;
  const states = [first];
  while (states.length < n) states.push(next(states[states.length - 1]));
  const at = (state: number): Point => view.toScreen(centres[state]);
  const radius = Math.max(2.5, 1.08 * beadRadius(view));
  const other = conjugate(first, n);
  const side = !marksConjugate || at(first).y <= at(other).y ? -1 : 1;
  return [
    ...[...new Set(states)].flatMap((state): Mark[] => [
      { ...circle(at(state), radius, { fill: 'ink' }), name: 'window' },
      ...beadDigit(joining, state, at(state), radius, 'card'),
    ]),
    circle(at(first), radius + 3.5, { stroke: 'ink', width: 2.2 }),
    ...(marksConjugate
      ? [
          {
            ...circle(at(other), radius + 3.5, { stroke: 'ink', width: 2, dash: [3, 4] }),
            name: 'conjugate',
          },
          ...tagMarks(view, at(other), -side, `conjugate ${stateBits(other, n)}`, 'muted'),
        ]
      : []),
    ...tagMarks(view, at(first), side, `state ${stateBits(first, n)}`, 'ink'),
  ];
}
