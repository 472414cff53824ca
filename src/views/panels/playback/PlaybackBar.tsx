import type { ReactNode } from 'react';
import { isUnchecked } from '../../../core/settings/settings.ts';
import { counted } from '../../../core/text/notation.ts';
import { chooseMode } from '../../../state/actions/view.ts';
import {
  joinPlayer,
  useHasJoins,
  useIsByHand,
  useIsWalking,
  walkPlayer,
} from '../../../state/playback.ts';
import { useResult } from '../../../state/result.ts';
import { useSettings } from '../../../state/settings.ts';
import { useView } from '../../../state/view.ts';
import { lazyView } from '../../ui/lazy-view.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { Announcer } from './Announcer.tsx';
import './playback.css';
import { Transport } from './Transport.tsx';

const HandBar = lazyView(() => import('./HandBar.tsx'));

function Tally({ isWalking }: { isWalking: boolean }): ReactNode {
  const player = isWalking ? walkPlayer : joinPlayer;
  const step = player.use((state) => state.step);
  const last = player.use((state) => state.last);
  const text = isWalking
    ? `${counted(step, 'bit')} written`
    : `${counted(last + 1 - step, 'cycle')} left`;
  const isDeBruijn = useResult(({ result }) => result?.isDeBruijn);
  const cyclesLeft = useResult(({ noTree }) => noTree?.diagnosis?.cyclesLeft ?? 1);
  const isInDoubt = useSettings(isUnchecked);
  if (cyclesLeft > 1) return <p className="tally">{counted(cyclesLeft, 'cycle')} left</p>;
  return (
    <p className={step === last ? 'tally done' : 'tally'}>
      <span>{(last > 0 || isDeBruijn !== undefined) && text}</span>
      {isDeBruijn && step === last && <span className="small">de Bruijn: checked</span>}
      {isInDoubt && <span className="small">unchecked</span>}
      {isDeBruijn === false && <span className="small error">Not de Bruijn</span>}
    </p>
  );
}

function Playback(): ReactNode {
  const isPresenting = useView((view) => view.present);
  const mode = useIsWalking() ? 'walk' : 'join';
  const hasJoins = useHasJoins();
  return (
    <>
      {hasJoins && !isPresenting && (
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

export function PlaybackBar(): ReactNode {
  return useIsByHand() ? <HandBar /> : <Playback />;
}
