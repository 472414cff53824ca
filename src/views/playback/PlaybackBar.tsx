import type { ReactNode } from 'react';
import { counted } from '../../core/notation.ts';
import { joinPlayer } from '../../state/playback.ts';
import './playback.css';
import { Transport } from './Transport.tsx';

function CyclesLeft(): ReactNode {
  const left = joinPlayer.use(({ last, step }) => (last === 0 ? 0 : last + 1 - step));
  if (left === 0) return <p className="tally" />;
  return <p className={left === 1 ? 'tally done' : 'tally'}>{counted(left, 'cycle')} left</p>;
}

export function PlaybackBar(): ReactNode {
  return (
    <>
      <Transport player={joinPlayer} label="Joins" unit="join" />
      <CyclesLeft />
    </>
  );
}
