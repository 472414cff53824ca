import { create } from 'zustand';
import type { Walk } from '../core/walk/walk.ts';
import type { Result } from '../worker/pictures.ts';

interface ResultState {
  /** While `working`, these are still the last ones, so that a quick change does not flicker. */
  result?: Result;
  walk?: Walk;
  working: boolean;
  failure?: string;
}

export const useResult = create<ResultState>(() => ({ working: true }));
