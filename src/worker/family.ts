/** The tasks of the Family tab, and a formula's range of k. */

import { measureMember, type FamilyRow } from '../core/family/row.ts';
import type { MissingRow } from '../core/registers/register.ts';
import type { Settings } from '../core/settings/settings.ts';
import { tryFamily, type FamilyOutcome } from '../core/survey/family-rows.ts';
import { InputError, orRefusal } from '../core/text/input-error.ts';
import type { ReportProgress } from './protocol.ts';
import { makeRows } from './rows.ts';

export { rangeOf } from '../core/family/range.ts';

/** A member whose formula has a fault or leaves several cycles. */
export interface FailedMember {
  settings: Settings;
  failure: string;
}

function outcomeOf(settings: Settings): FamilyRow | FailedMember {
  const row = orRefusal(() => measureMember(settings));
  return row instanceof InputError ? { settings, failure: row.message } : row;
}

export function measureFamily(
  { items }: { items: Settings[] },
  report: ReportProgress<(FamilyRow | FailedMember)[]>,
): Promise<(FamilyRow | FailedMember)[]> {
  return makeRows(items, outcomeOf, report, { areAlike: true });
}

export function surveyFamily(
  { items }: { items: (Settings | MissingRow)[] },
  report: ReportProgress<FamilyOutcome[]>,
): Promise<FamilyOutcome[]> {
  return makeRows(items, tryFamily, report);
}
