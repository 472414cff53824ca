import { peakMeasure } from './autocorrelation.ts';
import { discrepancyMeasure } from './balance.ts';
import type { MeasureDefinition } from './definition.ts';
import { linearComplexityMeasure } from './linear-complexity.ts';

/**
 * Every measure, by its field in the checker's report. A new one is added here and nowhere else. It
 * goes last, since the checker's lines and Family's CSV columns come in this order.
 */
export const MEASURES = {
  discrepancy: discrepancyMeasure,
  linearComplexity: linearComplexityMeasure,
  peakAutocorrelation: peakMeasure,
} satisfies Record<string, MeasureDefinition>;

export type MeasureName = keyof typeof MEASURES;
export type MeasureValues = Record<MeasureName, number>;

export const MEASURE_NAMES = Object.keys(MEASURES) as MeasureName[];

/** The page's order: measures that are better when low stand together, at the top. */
export const SHOWN_MEASURES = MEASURE_NAMES.toSorted(
  (a, b) => Number(!MEASURES[a].isLowerBetter) - Number(!MEASURES[b].isLowerBetter),
);

export function mapMeasures(valueOf: (name: MeasureName) => number): MeasureValues {
  return Object.fromEntries(MEASURE_NAMES.map((name) => [name, valueOf(name)])) as MeasureValues;
}

/** Values that are already `known` are not computed again. */
export function measureAll(period: Uint8Array, known: Partial<MeasureValues> = {}): MeasureValues {
  return mapMeasures((name) => known[name] ?? MEASURES[name].of(period));
}

/** What a plot of the measure shows. */
export const plottedAs = (name: MeasureName): Required<MeasureDefinition>['plotted'] =>
  MEASURES[name].plotted ?? { title: MEASURES[name].title, of: (value) => value };
