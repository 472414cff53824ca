import { create } from 'zustand';
import type { Measures } from '../core/measures/measure.ts';
import type { SearchStatus } from '../core/search/report.ts';
import type { SearchRequest } from '../core/search/request.ts';
import type { Settings } from '../core/settings/settings.ts';

export interface MeasuredTree {
  settings: Settings;
  measures: Measures;
}

export interface SearchRun {
  request: SearchRequest;
  start: MeasuredTree;
  /** It is `start` until a better tree is found. */
  best: MeasuredTree;
  /** Every report so far, the latest last. */
  trace: SearchStatus[];
}

/** The latest search for a better tree. `running` is set while it runs, and aborts it. */
export const useSearch = create<{ run?: SearchRun; running?: AbortController }>(() => ({}));

/** Nothing is lost, since the best tree so far is always the current one. */
export function stopSearch(): void {
  useSearch.getState().running?.abort();
  useSearch.setState({ running: undefined });
}
