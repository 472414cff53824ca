import { easeCubicInOut } from 'd3';
import { useState } from 'react';
import { mixDiscs, type Discs } from '../../layout/surroundings-layout.ts';
import { prefersStillness } from '../shared/motion.ts';
import { useMove, type Move } from '../shared/use-move.ts';

/** The discs as they glide to each new layout. Where there is no time for that, they jump. */
export function useGlide(to: Discs, milliseconds: number): Discs {
  const [last, setLast] = useState<{ to: Discs; move?: Move<Discs> }>({ to });
  const t = useMove(last.move);
  const shown = last.move && t < 1 ? mixDiscs(last.move.from, last.to, easeCubicInOut(t)) : last.to;
  if (last.to === to) return shown;
  // Only a step to a neighbour has a movement to show.
  const [[hub], [lastHub]] = [to.keys(), shown.keys()];
  const glides = hub !== lastHub && shown.has(hub) && milliseconds > 100 && !prefersStillness();
  setLast({ to, move: glides ? { from: shown, milliseconds } : undefined });
  return to;
}
