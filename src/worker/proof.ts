import { proveAt, type Candidates, type ProofRow } from '../core/proof/prove.ts';
import type { Settings } from '../core/settings/settings.ts';
import type { ReportProgress } from './protocol.ts';
import { makeRows } from './rows.ts';

export function prove(
  { items, candidates }: { items: Settings[]; candidates: Candidates },
  report: ReportProgress<ProofRow[]>,
): Promise<ProofRow[]> {
  return makeRows(items, (settings) => proveAt(settings, candidates), report);
}
