import { MEASURES, SHOWN_MEASURES } from '../../../core/measures/catalogue.ts';

export const MEASURE_COLUMNS = [
  ...SHOWN_MEASURES.map((key) => ({
    key,
    title: MEASURES[key].title,
    priority: MEASURES[key].priority,
  })),
  { key: 'depth', title: 'Tree depth', priority: 4 } as const,
];

const MOST_DIGITS_SHOWN = 7;

/** Neighbouring members differ in the last digits of k, so a long k shows those. */
export function shortK(k: bigint): string {
  const digits = String(k);
  return digits.length <= MOST_DIGITS_SHOWN ? digits : `…${digits.slice(2 - MOST_DIGITS_SHOWN)}`;
}
