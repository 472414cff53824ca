import { joinPlayer } from '../../state/playback.ts';
import { useSelection } from '../../state/selection.ts';
import { prefersStillness } from '../shared/motion.ts';
import type { Frame } from './picture.ts';

export function useFrame(): Frame {
  const joins = joinPlayer.use((player) => (prefersStillness() ? player.step : player.position));
  return { joins, join: Math.ceil(joins) - 1, selection: useSelection() };
}
