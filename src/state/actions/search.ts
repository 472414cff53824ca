import type { Measures } from '../../core/measures/measure.ts';
import { MEASURE_OF_GOAL, type Goal } from '../../core/search/goals.ts';
import { messageOf } from '../../core/text/input-error.ts';
import { runTask } from '../../worker/client.ts';
import type { SearchProgress } from '../../worker/tree-search.ts';
import { changeWork } from '../change.ts';
import { showNotice } from '../notice.ts';
import { stopSearch, useSearch } from '../search.ts';
import { currentSettings } from '../settings.ts';

/** How long a search runs, unless it is stopped or reaches the least possible value first. */
const SEARCH_SECONDS = 30;

/** Each better tree becomes the current one. The whole search is one undo step. */
function takeProgress({ status, better }: SearchProgress): void {
  const run = useSearch.getState().run!;
  useSearch.setState({ run: { ...run, best: better ?? run.best, trace: [...run.trace, status] } });
  if (better) changeWork({ settings: better.settings }, { edited: 'tree', edit: run.request });
}

/** `measures` are those of the current tree. Each search has a new seed, so a second may do better. */
export async function startSearch(goal: Goal, measures: Measures): Promise<void> {
  stopSearch();
  const running = new AbortController();
  const start = { settings: currentSettings(), measures };
  const seed = BigInt(crypto.getRandomValues(new Uint16Array(1))[0]);
  const request = { goal, seed, steps: Infinity, seconds: SEARCH_SECONDS };
  const first = measures[MEASURE_OF_GOAL[goal]];
  const trace = [{ first, value: first, steps: 0, seconds: 0 }];
  useSearch.setState({ run: { request, start, best: start, trace }, running });
  try {
    const options = { signal: running.signal, onProgress: takeProgress };
    await runTask('searchTree', { start: start.settings, request }, options);
  } catch (error) {
    if (!running.signal.aborted)
      showNotice(
        `The search failed: ${messageOf(error)}. The best tree so far is kept. Try again.`,
      );
  }
  if (!running.signal.aborted) stopSearch();
}
