import { sum } from 'd3';
import type { ReactNode } from 'react';
import { fileStem } from '../../../core/export/file-name.ts';
import { MAX_SURVEY_ORDER, MIN_ORDER } from '../../../core/limits.ts';
import { describeRule } from '../../../core/settings/describe.ts';
import { surveyCsv } from '../../../core/survey/survey-file.ts';
import { clamp } from '../../../layout/geometry.ts';
import { chooseOrder } from '../../../state/actions/settings.ts';
import { useSettings } from '../../../state/settings.ts';
import { useView } from '../../../state/view.ts';
import { SaveButton } from '../../dialogs/save/SaveButton.tsx';
import { Chart } from '../../drawing/Chart.tsx';
import { LegendList } from '../../drawing/LegendList.tsx';
import { Disclosure } from '../../ui/Disclosure.tsx';
import { useSurvey } from '../../use-survey.ts';
import { acrossPlots, BOUND_KEY, LINEAR_KEY, ORDERS, type SurveySeries } from './across-plots.ts';
import { AcrossTable } from './AcrossTable.tsx';
import { MeasureTools } from './MeasureTools.tsx';
import { PinnedFormula } from './PinnedFormula.tsx';
import { SavePlots } from './SavePlots.tsx';
import { keyOf } from './series.ts';

const WANTED = { measures: true, matches: false };

/** Explains why a series has no value at some n. Returns '' if it has no gaps. */
function describeGaps({ role, all, outcomes }: SurveySeries): string {
  const subject = role === 'pinned' ? 'The pinned rule' : 'This rule';
  const failed = outcomes
    .filter(({ row }) => row?.cyclesLeft !== 1)
    .map(({ settings }) => settings.n);
  const [first, last] = [all.at(0)?.n, all.at(-1)?.n];
  const fitted =
    first === undefined
      ? `no n up to ${MAX_SURVEY_ORDER}`
      : `only n = ${first === last ? first : `${first} to ${last}`}`;
  return [
    all.length < ORDERS.length &&
      `${subject} has a tree, a register or picked states that fit ${fitted}.`,
    failed.length > 0 && `${subject} gives no de Bruijn sequence at n = ${failed.join(', ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function csvOf(all: SurveySeries[]): Blob {
  const lines = all.flatMap(({ role, outcomes }) =>
    outcomes.map((each) => ({ series: role, ...each })),
  );
  return new Blob([surveyCsv(lines)], { type: 'text/csv' });
}

/** Each measure against n, for the current rule and the pinned one. */
export function AcrossView(): ReactNode {
  const settings = useSettings();
  const pin = useView((view) => view.pin);
  const current = useSurvey(settings, MAX_SURVEY_ORDER, WANTED);
  const pinned = useSurvey(pin, MAX_SURVEY_ORDER, WANTED);
  const all: SurveySeries[] = [{ role: 'current', settings, ...current }];
  if (pin) all.push({ role: 'pinned', settings: pin, ...pinned });
  const [done, total] = [sum(all, (it) => it.outcomes.length), sum(all, (it) => it.all.length)];
  const plots = acrossPlots(all);
  const stem = `${fileStem(settings)}-across-n`;
  const gaps = all.map(describeGaps).join(' ').trim();
  const save = (): ReactNode => (
    <>
      <SavePlots {...{ plots, all, stem }} title={describeRule(settings)} />
      <div className="row">
        <SaveButton label="CSV" fileName={`${stem}.csv`} make={() => csvOf(all)} />
        Every value, with a line for each n
      </div>
    </>
  );
  return (
    <>
      <MeasureTools save={done === total ? save : undefined} />
      <div
        className="measures across reading stack"
        tabIndex={0}
        role="group"
        aria-label="Measures across n"
      >
        <div className="row">
          <LegendList items={[...all.map(keyOf), BOUND_KEY, LINEAR_KEY]} />
          {done < total && (
            <progress className="push" value={done} max={total} aria-label="Measuring" />
          )}
        </div>
        <PinnedFormula />
        <div className="charts">
          {plots.map((plot) => (
            <Chart
              key={plot.id}
              plot={plot}
              onPick={(at, x) =>
                chooseOrder(clamp(Math.round(x.invert(at.x)), MIN_ORDER, MAX_SURVEY_ORDER))
              }
            />
          ))}
        </div>
        {gaps && <p className="note">{gaps}</p>}
        <Disclosure id="across values" title="The values">
          <AcrossTable all={all} />
        </Disclosure>
      </div>
    </>
  );
}
