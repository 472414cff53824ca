import type { ReactNode } from 'react';
import { flagsOf } from '../../../core/export/command.ts';
import { GOALS } from '../../../core/search/goals.ts';
import { describeSearch } from '../../../core/search/report.ts';
import { specOf } from '../../../core/sequence/spec.ts';
import { counted, formatCount } from '../../../core/text/notation.ts';
import { openTab } from '../../../state/actions/view.ts';
import type { SearchRun } from '../../../state/search.ts';
import { HOME_TAB } from '../../../state/tabs.ts';
import { Chart } from '../../drawing/Chart.tsx';
import type { Plot, Values } from '../../drawing/plot.ts';
import { CopyButton } from '../../ui/CopyButton.tsx';

export function tracePlot({ trace, request }: SearchRun): Plot {
  const last = trace.at(-1)!;
  const values = trace.map(({ steps, value }): Values[number] => [steps, value]);
  return {
    id: 'search',
    title: 'Best so far',
    across: 'step',
    note: 'on a log scale',
    isLogarithmicAcross: true,
    xDomain: [0, Math.max(100, last.steps)],
    yDomain: [0, last.first],
    traces: [
      {
        name: 'trace',
        title: `least ${GOALS[request.goal]} found`,
        paint: { stroke: 'ink', width: 1.6 },
        lines: [values],
        dots: values.slice(-1),
        dotRadius: 3,
      },
    ],
    pointers: (x, y) => [
      {
        x: x(last.steps),
        y: y(last.value) + (last.value > last.first / 2 ? 13 : -13),
        text: formatCount(last.value),
        size: 12,
        weight: 650,
        colour: 'ink',
        anchor: 'end',
        halo: true,
      },
    ],
  };
}

interface Props {
  run: SearchRun;
  isRunning: boolean;
  /** The plot of the measure being minimized. */
  plot: Plot;
}

export function SearchReport({ run, isRunning, plot }: Props): ReactNode {
  const {
    request: { goal, seed },
    start,
    best,
    trace,
  } = run;
  const status = trace.at(-1)!;
  const command = (): string =>
    `debruijn-lab search ${flagsOf(specOf(start.settings))} --minimize ${goal} --seed ${seed} --steps ${status.steps}`;
  return (
    <section className="search-report" aria-label="Search">
      <div className="row">
        <p role="status">
          {isRunning
            ? `Trying other trees for a lower ${GOALS[goal]}. Stop keeps the best.`
            : describeSearch(goal, status)}
        </p>
        {isRunning && (
          <p className="row push muted">
            {counted(status.steps, 'step')}
            <progress value={status.seconds} max={run.request.seconds} aria-label="Time used" />
          </p>
        )}
        {!isRunning && best !== start && (
          <div className="row push">
            <button onClick={() => openTab(HOME_TAB)}>Show the tree</button>
            <CopyButton
              label="Copy as a command"
              text={command}
              otherwise={`To repeat this search with the command, give it --seed ${seed} --steps ${status.steps}.`}
            />
          </div>
        )}
      </div>
      <Chart plot={plot} />
      <Chart plot={tracePlot(run)} />
    </section>
  );
}
