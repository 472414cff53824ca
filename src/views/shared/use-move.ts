import { timer } from 'd3';
import { useEffect, useState } from 'react';

/** A change of picture that takes time. */
export interface Move<Shown> {
  from: Shown;
  milliseconds: number;
}

/** How far a move has got, from 0 to 1. Each new move starts afresh, and with none it is 1. */
export function useMove(move: Move<unknown> | undefined): number {
  const [reached, setReached] = useState({ move, t: 0 });
  useEffect(() => {
    if (!move) return;
    const clock = timer((elapsed) => {
      if (elapsed >= move.milliseconds) clock.stop();
      setReached({ move, t: Math.min(1, elapsed / move.milliseconds) });
    });
    return () => clock.stop();
  }, [move]);
  if (!move) return 1;
  return reached.move === move ? reached.t : 0;
}
