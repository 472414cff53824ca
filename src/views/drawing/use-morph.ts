import { timer } from 'd3';
import { useEffect, useMemo, useState } from 'react';
import type { Morph } from '../../layout/morph.ts';
import { prefersStillness } from '../ui/motion.ts';

/** An animation's progress, from 0 to 1. Passing a new `timed` object restarts it. */
export function useElapsed(timed: { milliseconds: number } | undefined): number {
  const [reached, setReached] = useState({ timed, t: 0 });
  const moves = timed !== undefined && !prefersStillness();
  useEffect(() => {
    if (!moves) return;
    const clock = timer((elapsed) => {
      if (elapsed >= timed.milliseconds) clock.stop();
      setReached({ timed, t: Math.min(1, elapsed / timed.milliseconds) });
    });
    return () => clock.stop();
  }, [timed, moves]);
  return moves ? (reached.timed === timed ? reached.t : 0) : 1;
}

/** Animates a picture from one layout to the next whenever `input` changes, and returns what to draw now. */
export function useMorph<Input, Shown>(
  input: Input,
  morph: Morph<Input, Shown>,
): { shown: Shown; isMoving: boolean } {
  const [last, setLast] = useState(() => ({ input, ...morph(input) }));
  const { to, glide } = last;
  const t = useElapsed(glide || undefined);
  const shown = useMemo(() => (glide && t < 1 ? glide.at(t) : to), [to, glide, t]);
  if (last.input === input) return { shown, isMoving: t < 1 };
  const next = morph(input, { input: last.input, shown });
  setLast({ input, ...next });
  return { shown: next.to, isMoving: false };
}
