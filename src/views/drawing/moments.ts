import { easeCubicInOut } from 'd3';
import { joinAtState, type Joining } from '../../core/joining/joining.ts';
import { stateAfterSteps } from '../../core/walk/walk.ts';
import type { Moment } from './picture.ts';

/** The moment after `position` steps of playback. With `origin`, an index in the sequence, they are steps of a walk from there. Otherwise they are joins. */
export function momentAt(
  joining: Joining,
  position: number,
  origin?: number,
): Pick<Moment, 'joins' | 'join' | 'walk'> {
  if (origin === undefined)
    return { joins: position, join: Math.ceil(position) - 1, walk: undefined };
  const steps = Math.floor(position);
  const [state, next] = [0, 1].map((ahead) => stateAfterSteps({ joining, origin }, steps + ahead));
  return {
    joins: joining.tree.child.length,
    join: joinAtState(joining, state),
    walk: { origin, steps, state, next, between: easeCubicInOut(position - steps) },
  };
}
