import { create } from 'zustand';
import type { Bits } from '../core/bits.ts';
import { allZeros } from '../core/rules/rule.ts';
import { walkRound, type Walk } from '../core/walk.ts';
import { walkPlayer } from './playback.ts';
import { useResult } from './result.ts';
import { selectState } from './selection.ts';
import { useView } from './view.ts';

export const useWalk = create<{ walk?: Walk }>(() => ({}));

const FIRST_RATE = 2;

/** Sets the walk up for the current result and start state. */
export function prepareWalk(): void {
  const { result, working } = useResult.getState();
  if (working) return;
  const walk = result && walkRound(result, useView.getState().start ?? allZeros(result.cycles.n));
  const { last, rate } = walkPlayer.use.getState();
  walkPlayer.load(walk?.steps ?? 0, 0, last === walk?.steps ? rate : FIRST_RATE);
  useWalk.setState({ walk });
}

export function startWalkAt(start: Bits): void {
  useView.setState({ mode: 'walk', start: start.includes('1') ? start : undefined });
  walkPlayer.goTo(0);
}

/** Goes to a state: the walk moves there, and outside a walk it is selected. */
export function visitState(state: number): void {
  const { result } = useResult.getState();
  const { walk } = useWalk.getState();
  if (!result || !walk) return;
  walkPlayer.goTo((result.positionOf[state] - walk.origin + walk.steps) % walk.steps);
  if (useView.getState().mode === 'join') selectState(state);
}
