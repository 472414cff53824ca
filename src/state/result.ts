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
}

export const useResult = create<ResultState>(() => ({ working: true }));

/** Whether the formula failed or left several cycles, so that there are no bits at all. */
export const hasNoBits = ({ noTree, walk }: ResultState): boolean => Boolean(noTree && !walk);
