import { useMemo } from 'react';
import type { FamilyRow } from '../../../core/family/row.ts';
import type { Settings } from '../../../core/settings/settings.ts';
import { formatCount } from '../../../core/text/notation.ts';
import type { FailedMember } from '../../../worker/family.ts';
import type { Job } from '../../ui/Progress.tsx';
import { useSurvey } from '../../use-survey.ts';

export interface Measured {
  rows: FamilyRow[];
  failed: FailedMember[];
  /** Undefined once every member has been tried. */
  job?: Job;
}

/** Measures the members in the worker. A new list starts afresh, so memoise it. */
export function useMembers(items: Settings[]): Measured {
  const input = useMemo(() => ({ items }), [items]);
  const { rows: outcomes, job } = useSurvey('measureFamily', input, {
    nameOf: (_, index) => `${formatCount(index + 1)} of ${formatCount(items.length)}`,
  });
  const rows = useMemo(() => outcomes.filter((each) => 'bits' in each), [outcomes]);
  return { rows, failed: outcomes.filter((each) => 'failure' in each), job };
}
