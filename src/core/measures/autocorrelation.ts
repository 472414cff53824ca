import { MAX_AUTOCORRELATION_ORDER } from '../limits.ts';
import { formatCount } from '../text/notation.ts';
import type { MeasureDefinition } from './definition.ts';
import { hartley } from './hartley.ts';

/**
 * Turns the Hartley transform of a loop of ±1 into its autocorrelation at every shift, in place.
 * The errors of rounding are far below ½, so the nearest whole numbers are exact.
 */
export function correlateSpectrum(spectrum: Float64Array): Float64Array {
  const { length } = spectrum;
  for (let k = 0; k <= length / 2; k++) {
    const mirror = (length - k) & (length - 1);
    const power = spectrum[k] * spectrum[k] + spectrum[mirror] * spectrum[mirror];
    spectrum[k] = spectrum[mirror] = power / (2 * length);
  }
  hartley(spectrum);
  for (let k = 0; k < length; k++) spectrum[k] = Math.floor(spectrum[k] + 0.5);
  return spectrum;
}

/**
 * For each shift from 1 to half the period: the places where the sequence agrees with its rotation,
 * less those where it differs. The other half is the mirror image.
 */
export function autocorrelation(bits: Uint8Array): Float64Array {
  const signs = new Float64Array(bits.length);
  for (let i = 0; i < bits.length; i++) signs[i] = 2 * bits[i] - 1;
  return correlateSpectrum(hartley(signs)).subarray(1, bits.length / 2 + 1);
}

export function peakOf(correlation: Float64Array): number {
  let peak = 0;
  for (let k = 0; k < correlation.length; k++) peak = Math.max(peak, Math.abs(correlation[k]));
  return peak;
}

/** For each n small enough to try every de Bruijn sequence: the least peak autocorrelation. */
export const LEAST_PEAKS: Record<number, number | undefined> = { 3: 4, 4: 4, 5: 4, 6: 8 };

/** The largest |agreements − disagreements| with any other rotation. */
export const peakMeasure: MeasureDefinition = {
  title: 'Peak autocorrelation',
  meaning: 'how far it matches or opposes a shifted copy of itself',
  column: 'peak_autocorrelation',
  priority: 1,
  isLowerBetter: true,
  of: (bits) =>
    bits.length <= 2 ** MAX_AUTOCORRELATION_ORDER ? peakOf(autocorrelation(bits)) : NaN,
  bounds: (n) => (LEAST_PEAKS[n] ? `at least ${LEAST_PEAKS[n]}` : 'no known bound'),
  least: (n) => LEAST_PEAKS[n],
  describe: (peak) =>
    Number.isNaN(peak) ? `not computed above n = ${MAX_AUTOCORRELATION_ORDER}` : formatCount(peak),
};
