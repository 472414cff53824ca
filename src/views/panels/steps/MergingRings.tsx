import { useMemo, type ReactNode } from 'react';
import type { Joining } from '../../../core/joining/joining.ts';
import { stageOf } from '../../../layout/rings/bridge.ts';
import { joinPlayer } from '../../../state/playback.ts';
import { Figure } from '../../drawing/Figure.tsx';
import { joinPicture } from '../../pictures/rings/join-picture.ts';
import { prefersStillness } from '../../ui/motion.ts';

/** Above this many joins a second the animation would flicker, so the rings are shown already merged. */
const FASTEST_SHOWN = 3;

/** The two cycles of a join as rings, merging as the join is played. */
export function MergingRings({ joining, join }: { joining: Joining; join: number }): ReactNode {
  const stage = joinPlayer.use(({ position, playing, rate }) =>
    prefersStillness() || (playing && rate > FASTEST_SHOWN) ? 1 : stageOf(position - join),
  );
  const picture = useMemo(() => joinPicture(joining, join), [joining, join]);
  return <Figure className="merging-rings" picture={picture} moment={stage} />;
}
