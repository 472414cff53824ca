import { MAX_AUTOCORRELATION_ORDER } from '../limits.ts';
import { listSymbols } from '../sequence/open-sequence.ts';
import { specOf } from '../sequence/spec.ts';
import { refuseUnchecked, type Settings } from '../settings/settings.ts';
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
  const bits = listSymbols(specOf(settings));
  const correlation = n <= MAX_AUTOCORRELATION_ORDER ? autocorrelation(bits) : undefined;
  return {
    ...measureAll(bits, { peakAutocorrelation: correlation && peakOf(correlation) }),
    balance: runningBalance(bits, STRETCHES),
    autocorrelation:
      correlation && envelopeOf(correlation.length, STRETCHES, (i) => correlation[i]),
  };
}
