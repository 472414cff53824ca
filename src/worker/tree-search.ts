import { joinCycles } from '../core/joining/run-rule.ts';
import { measure, type Measures } from '../core/measures/measure.ts';
import type { SearchStatus } from '../core/search/report.ts';
import type { SearchRequest } from '../core/search/request.ts';
import { TreeSearch } from '../core/search/search.ts';
import type { Settings } from '../core/settings/settings.ts';
import type { ReportProgress } from './protocol.ts';

export interface SearchProgress {
  status: SearchStatus;
  /** Given if a better tree has been found since the last report. */
  better?: { settings: Settings; measures: Measures };
}

/** The search improves fastest at the start, so the time between reports starts short and grows to this limit. */
const LONGEST_SLICE_SECONDS = 0.3;
const FIRST_SLICE_SECONDS = 0.01;

export async function searchTree(
  { start, request }: { start: Settings; request: SearchRequest },
  report: ReportProgress<SearchProgress>,
): Promise<void> {
  const search = new TreeSearch(joinCycles(start), request);
  for (let slice = FIRST_SLICE_SECONDS; ; slice = Math.min(1.5 * slice, LONGEST_SLICE_SECONDS)) {
    const before = search.status.value;
    const status = search.run(slice);
    const settings = status.value === before ? undefined : search.settings();
    await report({ status, better: settings && { settings, measures: measure(settings) } });
    if (status.ending) return;
  }
}
