import { formatCount } from '../text/notation.ts';
import type { MeasureDefinition } from './definition.ts';

/** A series reduced for plotting: it is cut into equal stretches, and each keeps its least and greatest value. */
export interface Envelope {
  low: Int32Array;
  high: Int32Array;
  /** How many terms each stretch covers. */
  stride: number;
}

/** The envelope of a series whose length is a power of two. `termAt` is called once for each index, in order. */
export function envelopeOf(
  length: number,
  mostStretches: number,
  termAt: (index: number) => number,
): Envelope {
  const stretches = Math.min(length, mostStretches);
  const stride = length / stretches;
  const envelope = { low: new Int32Array(stretches), high: new Int32Array(stretches), stride };
  for (let stretch = 0, index = 0; stretch < stretches; stretch++) {
    let [low, high] = [Infinity, -Infinity];
    for (const end = index + stride; index < end; index++) {
      const term = termAt(index);
      if (term < low) low = term;
      if (term > high) high = term;
    }
    envelope.low[stretch] = low;
    envelope.high[stretch] = high;
  }
  return envelope;
}

/** Ones minus zeros, up to and including each bit. */
export function runningBalance(bits: Uint8Array, mostStretches: number): Envelope {
  let balance = 0;
  return envelopeOf(bits.length, mostStretches, (index) => (balance += 2 * bits[index] - 1));
}

/** The largest |ones − zeros| in any substring of a de Bruijn sequence, whose balance ends at 0. */
function discrepancy(bits: Uint8Array): number {
  const { low, high } = runningBalance(bits, 1);
  return high[0] - low[0];
}

export const discrepancyMeasure: MeasureDefinition = {
  title: 'Discrepancy',
  meaning: 'the largest surplus of ones or zeros in any stretch',
  column: 'discrepancy',
  priority: 1,
  isLowerBetter: true,
  of: discrepancy,
  bounds: (n) => `at least n = ${n}`,
  least: (n) => n,
  describe: (value, n) => `${formatCount(value)} (at least ${n} at this order)`,
};
