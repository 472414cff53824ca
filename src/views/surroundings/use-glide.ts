import { easeCubicInOut, timer } from 'd3';
import { useEffect, useState } from 'react';
import { mixDiscs, type Discs } from '../../layout/surroundings-layout.ts';
import { prefersStillness } from '../shared/motion.ts';

/** The discs as they glide to each new layout. Where there is no time for that, they jump. */
export function useGlide(to: Discs, milliseconds: number): Discs {
  const [move, setMove] = useState<{ from?: Discs; to: Discs; t: number }>({ to, t: 1 });
  const { from } = move;
  useEffect(() => {
    if (!from) return;
    const clock = timer((elapsed) =>
      setMove((old) =>
        elapsed < milliseconds ? { ...old, t: elapsed / milliseconds } : { to: old.to, t: 1 },
      ),
    );
    return () => clock.stop();
  }, [from, milliseconds]);

  const shown = from ? mixDiscs(from, move.to, easeCubicInOut(move.t)) : move.to;
  if (move.to === to) return shown;
  // Only a step to a neighbour has a movement to show.
  const [[hub], [lastHub]] = [to.keys(), shown.keys()];
  const glides = hub !== lastHub && shown.has(hub) && milliseconds > 100 && !prefersStillness();
  setMove({ from: glides ? new Map(shown) : undefined, to, t: 0 });
  return glides ? mixDiscs(shown, to, 0) : to;
}
