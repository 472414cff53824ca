import { easeCubicInOut, timer } from 'd3';
import { useEffect, useState } from 'react';
import { handLayout, morphHand, type HandLayout } from '../../layout/hand-layout.ts';
import { prefersStillness } from '../shared/motion.ts';

const MOVE_MS = 900;

/** The layout of these rings, which glides from the last one when they change. */
export function useBoardLayout(
  rings: number[][],
  aspect: number,
): { layout: HandLayout; isMoving: boolean } {
  const [move, setMove] = useState<{
    rings: number[][];
    aspect: number;
    to: HandLayout;
    from?: HandLayout;
    t: number;
  }>(() => ({
    rings,
    aspect,
    to: handLayout(rings, aspect),
    t: 1,
  }));
  const { from, to, t } = move;
  useEffect(() => {
    if (!from) return;
    const clock = timer((elapsed) => {
      if (elapsed >= MOVE_MS) clock.stop();
      setMove((old) => ({ ...old, t: elapsed / MOVE_MS }));
    });
    return () => clock.stop();
  }, [from]);
  const layout = from && t < 1 ? morphHand(from, to, easeCubicInOut(t)) : to;
  if (move.rings !== rings || move.aspect !== aspect) {
    const before =
      layout.beads.length === rings.flat().length && move.aspect === aspect ? layout : undefined;
    const next = {
      rings,
      aspect,
      to: handLayout(rings, aspect, before),
      from: prefersStillness() ? undefined : before,
      t: 0,
    };
    setMove(next);
    return { layout: next.from ?? next.to, isMoving: next.from !== undefined };
  }
  return { layout, isMoving: layout !== to };
}
