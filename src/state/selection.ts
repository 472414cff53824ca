import { create } from 'zustand';
import { searchCycles } from '../core/registers/cycle-search.ts';
import { cyclesIn, useResult } from './result.ts';

/** What the user has picked. It lights up in every view. */
export interface Selection {
  cycle?: number;
  /** A state of that cycle, which is also a bit of the sequence. */
  state?: number;
  /** Set if the selection came from a search, so that pictures move their camera to it. */
  isSought?: boolean;
}

export const useSelection = create<Selection>(() => ({}));

export function selectCycle(cycle: number): void {
  useSelection.setState({ cycle }, true);
}

export function selectState(state: number): void {
  const cycle = cyclesIn(useResult.getState())?.cycles.cycleOfState[state];
  useSelection.setState({ cycle, state }, true);
}

/** Throws an InputError if no cycle has this name, word or state. */
export function findCycle(text: string): void {
  const { result } = useResult.getState();
  if (result) useSelection.setState({ ...searchCycles(result.cycles, text), isSought: true }, true);
}

export function clearSelection(): void {
  useSelection.setState({}, true);
  pointAt(undefined);
}

/** The state that is under the pointer, or was last touched. With `isPair`, its conjugate is highlighted too. */
export const usePointed = create<{ state?: number; isPair?: boolean }>(() => ({}));

export function pointAt(state: number | undefined, isPair?: boolean): void {
  const before = usePointed.getState();
  if (state !== before.state || isPair !== before.isPair) usePointed.setState({ state, isPair });
}
