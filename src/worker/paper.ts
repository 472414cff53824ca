import { DEFAULT_PAPER_ORDER } from '../core/limits.ts';
import { CHECKS, type CheckAt } from '../core/paper/checks.ts';
import type { Finding } from '../core/paper/finding.ts';
import { PAPER_SUBJECT } from '../core/paper/subject.ts';
import { asPart } from '../core/words/progress.ts';
import type { ReportProgress } from './protocol.ts';
import { makeRows } from './rows.ts';

export type CheckRow = CheckAt & Finding;

const rowOf = ({ name, n }: CheckAt): CheckRow => ({
  name,
  n,
  ...asPart(0, 1, () => CHECKS[name].check(PAPER_SUBJECT, n)),
});

export function checkPaper(
  { items }: { items: CheckAt[] },
  report: ReportProgress<CheckRow[]>,
): Promise<CheckRow[]> {
  const areAlike = items.every(({ n }) => n <= DEFAULT_PAPER_ORDER);
  return makeRows(items, rowOf, report, { areAlike });
}
