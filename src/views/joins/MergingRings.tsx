import { useMemo, type ReactNode } from 'react';
import type { Joining } from '../../core/joining/joining.ts';
import { stageOf } from '../../layout/rings/bridge.ts';
import { joinPlayer } from '../../state/playback.ts';
import { SvgMarks } from '../picture/SvgMarks.tsx';
import { prefersStillness } from '../shared/motion.ts';
import { mergeDrawing } from './merge-drawing.ts';

/** Joins a second beyond which the merging would be a flicker. */
const FASTEST_SHOWN = 3;

/** The two cycles of a join as rings, merging as the join is played. */
export function MergingRings({ joining, join }: { joining: Joining; join: number }): ReactNode {
  const stage = joinPlayer.use(({ position, playing, rate }) =>
    prefersStillness() || (playing && rate > FASTEST_SHOWN) ? 1 : stageOf(position - join),
  );
  const drawing = useMemo(() => mergeDrawing(joining, join), [joining, join]);
  const { left, top, right, bottom } = drawing.bounds;
  return (
    <svg
      className="merging-rings"
      viewBox={`${left} ${top} ${right - left} ${bottom - top}`}
      role="img"
      aria-label="The two cycles as rings, opened at the pair and joined into one curve"
    >
      <SvgMarks marks={drawing.draw(stage)} />
    </svg>
  );
}
