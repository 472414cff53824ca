import { useMemo } from 'react';
import type { Joining } from '../../../core/joining/joining.ts';
import { joinPlayer, useIsWalking, walkPlayer } from '../../../state/playback.ts';
import { useResult } from '../../../state/result.ts';
import { usePointed, useSelection } from '../../../state/selection.ts';
import { useView } from '../../../state/view.ts';
import { momentAt } from '../../drawing/moments.ts';
import type { Moment } from '../../drawing/picture.ts';
import { prefersStillness } from '../../ui/motion.ts';

/** The moment to draw now. With reduced motion it moves a whole step at a time. */
export function useMoment(joining: Joining): Moment {
  const isWalking = useIsWalking();
  const origin = useResult(({ walk }) => walk?.period?.origin);
  const selection = useSelection();
  const { state: pointed, isPair: isPairPointed } = usePointed();
  const offersDrops = !useView((view) => view.present);
  const player = isWalking ? walkPlayer : joinPlayer;
  const position = player.use((state) => (prefersStillness() ? state.step : state.position));
  return useMemo(
    () => ({
      ...momentAt(joining, position, isWalking ? origin : undefined),
      ...{ selection, pointed, isPairPointed, offersDrops },
    }),
    [joining, isWalking, origin, position, selection, pointed, isPairPointed, offersDrops],
  );
}
