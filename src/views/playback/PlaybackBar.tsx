import type { ReactNode } from 'react';
import { MAX_BEADS_ORDER, MAX_PICTURE_ORDER } from '../../core/limits.ts';
import { counted } from '../../core/notation.ts';
import { joinPlayer, useIsWalking, walkPlayer } from '../../state/playback.ts';
import { useSettings } from '../../state/settings.ts';
import { useView, type ViewState } from '../../state/view.ts';
import { Segmented } from '../shared/Segmented.tsx';
import { Announcer } from './Announcer.tsx';
import './playback.css';
import { Transport } from './Transport.tsx';
import { usePlaybackKeys } from './use-playback-keys.ts';

function Tally({ isWalking }: { isWalking: boolean }): ReactNode {
  const player = isWalking ? walkPlayer : joinPlayer;
  const step = player.use((state) => state.step);
  const last = player.use((state) => state.last);
  const text = isWalking
    ? `${counted(step, 'bit')} written`
    : `${counted(last + 1 - step, 'cycle')} left`;
  return <p className={step === last ? 'tally done' : 'tally'}>{last > 0 && text}</p>;
}

let hasLeftTree = false;

/** A walk is best seen on the curve, so choosing it from the tree opens the rings until it ends. */
function chooseMode(mode: ViewState['mode']): void {
  const { tab } = useView.getState();
  const opensRings =
    mode === 'walk' && tab === 'tree' && useSettings.getState().n <= MAX_BEADS_ORDER;
  const returns = mode === 'join' && tab === 'rings' && hasLeftTree;
  hasLeftTree = opensRings;
  useView.setState({ mode, tab: opensRings ? 'rings' : returns ? 'tree' : tab });
}

export function PlaybackBar(): ReactNode {
  const mode = useIsWalking() ? 'walk' : 'join';
  const hasJoins = useSettings(({ n }) => n <= MAX_PICTURE_ORDER);
  usePlaybackKeys();
  return (
    <>
      {hasJoins && (
        <Segmented
          label="What to watch"
          options={[
            ['join', 'Join'],
            ['walk', 'Walk'],
          ]}
          value={mode}
          onChange={chooseMode}
        />
      )}
      {mode === 'walk' ? (
        <Transport player={walkPlayer} label="Bits written" unit="bit" />
      ) : (
        <Transport player={joinPlayer} label="Joins" unit="join" />
      )}
      <Tally isWalking={mode === 'walk'} />
      <Announcer />
    </>
  );
}
