import type { FamilyRow } from '../../core/family/row.ts';

export const MEASURE_COLUMNS = [
  { key: 'discrepancy', title: 'Discrepancy' },
  { key: 'linearComplexity', title: 'Linear complexity' },
  { key: 'depth', title: 'Tree depth' },
] as const;

interface Column {
  title: string;
  isNumber?: boolean;
  /** What it sorts by. `place` is the row's place in the family's own order. */
  sortKey: (row: FamilyRow, place: number) => number | string;
}

export const COLUMNS: Column[] = [
  { title: 'Member', sortKey: (_, place) => place },
  { title: 'Sequence', sortKey: (row) => row.bits },
  ...MEASURE_COLUMNS.map(({ key, title }) => ({
    title,
    isNumber: true,
    sortKey: (row: FamilyRow) => row[key],
  })),
  { title: 'Same as', sortKey: (row) => -row.sameAs.length },
];
