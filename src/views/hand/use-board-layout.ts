import { easeCubicInOut } from 'd3';
import { useState } from 'react';
import { handLayout, morphHand, type HandLayout } from '../../layout/hand-layout.ts';
import { prefersStillness } from '../shared/motion.ts';
import { useMove, type Move } from '../shared/use-move.ts';

const MOVE_MS = 900;

/** The layout of these rings, which glides from the last one when they change. */
export function useBoardLayout(
  rings: number[][],
  aspect: number,
): { layout: HandLayout; isMoving: boolean } {
  const [last, setLast] = useState<{
    rings: number[][];
    aspect: number;
    to: HandLayout;
    move?: Move<HandLayout>;
  }>(() => ({ rings, aspect, to: handLayout(rings, aspect) }));
  const { move, to } = last;
  const t = useMove(move);
  const layout = move && t < 1 ? morphHand(move.from, to, easeCubicInOut(t)) : to;
  if (last.rings === rings && last.aspect === aspect) return { layout, isMoving: layout !== to };

  const from =
    layout.beads.length === rings.flat().length && last.aspect === aspect ? layout : undefined;
  const next = handLayout(rings, aspect, from);
  setLast({
    rings,
    aspect,
    to: next,
    move: from && !prefersStillness() ? { from, milliseconds: MOVE_MS } : undefined,
  });
  return { layout: next, isMoving: false };
}
