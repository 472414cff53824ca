import { openSource } from '../generate/open-source.ts';
import { takeBits } from '../generate/source.ts';
import { MAX_AUTOCORRELATION_ORDER } from '../limits.ts';
import { refuseUnchecked, ruleOf, type Settings } from '../settings/settings.ts';
import { allZeros } from '../words/bits.ts';
import { autocorrelation, peakOf } from './autocorrelation.ts';
import { envelopeOf, runningBalance, type Envelope } from './balance.ts';
import { measureAll, type MeasureValues } from './catalogue.ts';

/** The measures, with the series that are plotted beside them. */
export interface Measures extends MeasureValues {
  balance: Envelope;
  /** From shift 1. Absent above MAX_AUTOCORRELATION_ORDER. */
  autocorrelation?: Envelope;
}

/** The points in a plotted series: about one for each pixel of the plot's width. */
const STRETCHES = 512;

export function measure(settings: Settings): Measures {
  refuseUnchecked(settings, 'Measures');
  const { n } = settings;
  const bits = takeBits(openSource(ruleOf(settings), allZeros(n)), 2 ** n);
  const correlation = n <= MAX_AUTOCORRELATION_ORDER ? autocorrelation(bits) : undefined;
  return {
    ...measureAll(bits, { peakAutocorrelation: correlation && peakOf(correlation) }),
    balance: runningBalance(bits, STRETCHES),
    autocorrelation:
      correlation && envelopeOf(correlation.length, STRETCHES, (i) => correlation[i]),
  };
}
