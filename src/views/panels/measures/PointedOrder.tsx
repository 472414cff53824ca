import type { ReactNode } from 'react';
import { MEASURES, SHOWN_MEASURES } from '../../../core/measures/catalogue.ts';
import { formatCount, unicodeText } from '../../../core/text/notation.ts';
import { chooseOrder } from '../../../state/actions/settings.ts';
import { Readout } from '../../drawing/Readout.tsx';
import { valueAt, type SurveySeries } from './across-plots.ts';
import { shortNameOf } from './series.ts';

/** The values at the n that was clicked in a plot, and a button that goes there. */
export function PointedOrder({ all, n }: { all: SurveySeries[]; n: number }): ReactNode {
  const sentences = all.map((series) => {
    const values = SHOWN_MEASURES.flatMap((name) => {
      const value = valueAt(series, name, n);
      return value === undefined
        ? []
        : `${MEASURES[name].title.toLowerCase()} ${formatCount(value)}`;
    });
    return `${all.length > 1 ? `${unicodeText(shortNameOf(series))}: ` : ''}${values.join(', ') || 'no value'}.`;
  });
  return (
    <Readout
      subject={`At n = ${n}:`}
      action={n === all[0].settings.n ? undefined : `Go to n = ${n}`}
      onAct={() => chooseOrder(n)}
    >
      {sentences.join(' ')}
    </Readout>
  );
}
