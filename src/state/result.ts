import { create } from 'zustand';
import type { Settings } from '../core/settings/settings.ts';
import type { Walk } from '../core/walk/walk.ts';
import type { Diagnosis } from '../worker/formula.ts';
import type { Result } from '../worker/pictures.ts';

/** A formula that gives no tree. It has a `diagnosis` if it ran on every label, and otherwise a `fault`. */
export interface NoTree {
  settings: Settings;
  diagnosis?: Diagnosis;
  fault?: string;
}

export interface ResultState {
  /** While `working`, the previous `result`, `walk` and `noTree` stay, so that a quick change does not flicker. */
  result?: Result;
  walk?: Walk;
  noTree?: NoTree;
  working: boolean;
  failure?: string;
  /** The user stopped the work, so there is nothing to show until it is run again. */
  isStopped?: boolean;
}

export const useResult = create<ResultState>(() => ({ working: true }));

/** How far the check of a formula has got. It is apart from `useResult`, so that the pictures are not drawn again for it. */
export const useCheck = create<{ share?: number }>(() => ({}));

/** Whether the formula failed or left several cycles, so that there are no bits at all. */
export const hasNoBits = ({ noTree, walk }: ResultState): boolean => Boolean(noTree && !walk);

/** The register's cycles and the settings that they belong to, whether or not the swaps form a tree. */
export function cyclesIn({
  result,
  noTree,
}: ResultState): Pick<Result, 'settings' | 'cycles'> | undefined {
  return result ?? (noTree?.diagnosis && { ...noTree, cycles: noTree.diagnosis.cycles });
}
