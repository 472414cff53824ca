import { area, line, max, min, range } from 'd3';
import type { ReactNode } from 'react';
import { MAX_AUTOCORRELATION_ORDER } from '../../core/limits.ts';
import type { Envelope } from '../../core/measures/balance.ts';
import type { Measures } from '../../core/measures/measure.ts';
import { Chart } from '../chart/Chart.tsx';

/** The current rule first, then the pinned one if there is one. */
const SERIES = ['current', 'pinned'];

function EnvelopeChart({
  title,
  across,
  envelopes,
}: {
  title: string;
  across: string;
  envelopes: Envelope[];
}): ReactNode {
  const [{ low, stride }] = envelopes;
  const least = min(envelopes, (each) => min(each.low))!;
  const most = max(envelopes, (each) => max(each.high))!;
  return (
    <Chart
      title={title}
      across={across}
      xDomain={[0, low.length * stride]}
      yDomain={[Math.min(-1, least), Math.max(1, most)]}
    >
      {(x, y) =>
        envelopes.map((envelope, series) => {
          const at = (i: number): number => x((i + 1) * stride);
          // Where a pixel covers many terms, the band spans all their values.
          const shape =
            stride === 1
              ? line<number>(at, (i) => y(envelope.low[i]))
              : area<number>(
                  at,
                  (i) => y(envelope.low[i]),
                  (i) => y(envelope.high[i]),
                );
          const className = `series ${SERIES[series]} ${stride === 1 ? 'thin' : 'band'}`;
          return <path key={series} className={className} d={shape(range(low.length)) ?? ''} />;
        })
      }
    </Chart>
  );
}

function RunChart({ runs }: { runs: number[][] }): ReactNode {
  const longest = runs[0].length - 1;
  return (
    <Chart
      title="Number of runs"
      across="length, on a log scale"
      xDomain={[0.5, longest + 0.5]}
      yDomain={[0, max(runs[0])!]}
      isLogarithmic
    >
      {(x, y) =>
        runs.map((counts, series) => {
          const width = (0.76 * (x(1) - x(0))) / runs.length;
          const bar = (length: number): string =>
            `M${x(length - 0.38) + series * width} ${y(0)}V${y(counts[length])}h${width}V${y(0)}z`;
          return (
            <path
              key={series}
              className={`series bars ${SERIES[series]}`}
              d={range(1, longest + 1)
                .map(bar)
                .join('')}
            />
          );
        })
      }
    </Chart>
  );
}

export function MeasurePlots({ all }: { all: Measures[] }): ReactNode {
  const correlations = all.flatMap((each) => each.autocorrelation ?? []);
  return (
    <div className="charts">
      <EnvelopeChart
        title="Running balance, ones − zeros,"
        across="bits read"
        envelopes={all.map((each) => each.balance)}
      />
      {correlations.length > 0 ? (
        <EnvelopeChart
          title="Autocorrelation"
          across="shift, to half the period"
          envelopes={correlations}
        />
      ) : (
        <p className="muted placeholder">
          Autocorrelation is computed up to n = {MAX_AUTOCORRELATION_ORDER}.
        </p>
      )}
      <RunChart runs={all.map((each) => each.runs)} />
    </div>
  );
}
