import { MEASURES, SHOWN_MEASURES } from '../../../core/measures/catalogue.ts';

export const MEASURE_COLUMNS = [
  ...SHOWN_MEASURES.map((key) => ({ key, title: MEASURES[key].title })),
  { key: 'depth', title: 'Tree depth' } as const,
];
