import { easeCubicInOut } from 'd3';
import { useMemo } from 'react';
import { joinAtState, type Joining } from '../../../core/joining/joining.ts';
import { stateAfterSteps } from '../../../core/walk/walk.ts';
import { joinPlayer, useIsWalking, walkPlayer } from '../../../state/playback.ts';
import { useResult } from '../../../state/result.ts';
import { usePointed, useSelection } from '../../../state/selection.ts';
import { useView } from '../../../state/view.ts';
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
  return useMemo(() => {
    if (!isWalking || origin === undefined)
      return {
        joins: position,
        join: Math.ceil(position) - 1,
        selection,
        pointed,
        isPairPointed,
        offersDrops,
      };

    const steps = Math.floor(position);
    const [state, next] = [0, 1].map((ahead) =>
      stateAfterSteps({ joining, origin }, steps + ahead),
    );
    return {
      joins: joining.tree.child.length,
      join: joinAtState(joining, state),
      selection,
      pointed,
      isPairPointed,
      walk: { origin, steps, state, next, between: easeCubicInOut(position - steps) },
    };
  }, [joining, isWalking, origin, position, selection, pointed, isPairPointed, offersDrops]);
}
