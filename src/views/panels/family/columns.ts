import { mentionsK } from '../../../core/formula/text.ts';
import type { FamilyRow } from '../../../core/family/row.ts';
import { MEASURES, SHOWN_MEASURES } from '../../../core/measures/catalogue.ts';

export const MEASURE_COLUMNS = [
  ...SHOWN_MEASURES.map((key) => ({ key, title: MEASURES[key].title })),
  { key: 'depth', title: 'Tree depth' } as const,
];

/** A formula has no row for a k at which it fails, so its rows are numbered by k instead of by index. */
export const isNumberedByK = ({ settings }: FamilyRow): boolean =>
  mentionsK(settings.formula ?? '');
