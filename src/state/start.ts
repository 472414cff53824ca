import { connectAddress } from './address.ts';
import { joinPlayer } from './playback.ts';
import { compute, useResult } from './result.ts';
import { clearSelection } from './selection.ts';
import { useSettings } from './settings.ts';

/** However many joins there are, playing them all takes no longer than this at first. */
const LONGEST_PLAY_SECONDS = 30;

/** Connects the stores, in the direction address → settings → result → playback. */
export function startState(): void {
  connectAddress();
  useSettings.subscribe(() => {
    joinPlayer.pause();
    void compute();
  });
  useResult.subscribe(({ result }, { result: before }) => {
    if (result === before) return;
    const joins = result?.tree.child.length ?? 0;
    const { step, last, rate } = joinPlayer.use.getState();
    const hasSameCycles = result?.settings.n === before?.settings.n;
    if (!hasSameCycles) clearSelection();
    // Someone who is comparing finished pictures wants the next one finished too.
    joinPlayer.load(
      joins,
      last > 0 && step === last ? joins : 0,
      hasSameCycles ? rate : Math.max(1, joins / LONGEST_PLAY_SECONDS),
    );
  });
  void compute();
}
