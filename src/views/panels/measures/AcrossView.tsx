import { useState, type ReactNode } from 'react';
import { fileStem } from '../../../core/export/file-name.ts';
import { MAX_SURVEY_ORDER, MIN_ORDER } from '../../../core/limits.ts';
import { registerOf, type Settings } from '../../../core/settings/settings.ts';
import { describeMissing } from '../../../core/survey/summary.ts';
import { surveyCsv } from '../../../core/survey/survey-file.ts';
import { clamp } from '../../../layout/geometry.ts';
import { useSettings } from '../../../state/settings.ts';
import { useView } from '../../../state/view.ts';
import { SaveButton } from '../../dialogs/save/SaveButton.tsx';
import { Chart } from '../../drawing/Chart.tsx';
import { LegendList } from '../../drawing/LegendList.tsx';
import { Disclosure } from '../../ui/Disclosure.tsx';
import { together } from '../../ui/Progress.tsx';
import { useRuleSurvey, type RuleSurvey } from '../../use-rule-survey.ts';
import { acrossPlots, BOUND_KEY, LINEAR_KEY, ORDERS, type SurveySeries } from './across-plots.ts';
import { AcrossTable } from './AcrossTable.tsx';
import { MeasureTools } from './MeasureTools.tsx';
import { PinnedFormula } from './PinnedFormula.tsx';
import { PointedOrder } from './PointedOrder.tsx';
import { SavePlots } from './SavePlots.tsx';
import { keyOf, nameOf, ROLES } from './series.ts';

const WANTED = { measures: true, matches: false };

/** Explains why a series has no value at some n. Returns '' if it has no gaps. */
function describeGaps({ role, settings, all, missing, outcomes }: SurveySeries): string {
  const subject = role === 'pinned' ? 'The pinned rule' : 'This rule';
  const failed = outcomes
    .filter(({ row }) => row?.cyclesLeft !== 1)
    .map((outcome) => outcome.settings.n);
  const isTied =
    all.length + missing.length < ORDERS.length || registerOf(settings).order !== undefined;
  return [
    isTied
      ? `${subject} has a tree, a register or picked states that fit only n = ${settings.n}.`
      : missing.length > 0 && `${ROLES[role].prefix}${describeMissing(missing)}`,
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

function seriesOf(
  role: SurveySeries['role'],
  settings: Settings,
  survey: RuleSurvey,
): SurveySeries {
  return { role, settings, orders: survey.all.map(({ n }) => n), ...survey };
}

/** Each measure against n, for the current rule and the pinned one. */
export function AcrossView(): ReactNode {
  const settings = useSettings();
  const pin = useView((view) => view.pin);
  const current = useRuleSurvey(settings, MAX_SURVEY_ORDER, WANTED);
  const pinned = useRuleSurvey(pin, MAX_SURVEY_ORDER, WANTED);
  const all: SurveySeries[] = [seriesOf('current', settings, current)];
  if (pin) all.push(seriesOf('pinned', pin, pinned));
  const job = together(current.job, pinned.job);
  const hasRows = all.some(({ outcomes }) => outcomes.length > 0);
  const [pointed, setPointed] = useState<number>();
  const stem = `${fileStem(settings)}-across-n`;
  const gaps = all.map(describeGaps).join(' ').trim();
  const save = (): ReactNode => (
    <>
      <SavePlots {...{ all, stem }} plots={acrossPlots(all)} title={nameOf(all[0])} />
      <div className="row">
        <SaveButton label="CSV" fileName={`${stem}.csv`} make={() => csvOf(all)} />
        Every value, with a line for each n
      </div>
      {job && (
        <p className="note">Not every n has been tried, so the files hold the values so far.</p>
      )}
    </>
  );
  return (
    <>
      <MeasureTools save={hasRows ? save : undefined} job={job} />
      <div
        className="measures across reading stack"
        tabIndex={0}
        role="group"
        aria-label="Measures across n"
      >
        <LegendList items={[...all.map(keyOf), BOUND_KEY, LINEAR_KEY]} />
        <PinnedFormula />
        <div className="charts">
          {acrossPlots(all, pointed).map((plot) => (
            <Chart
              key={plot.id}
              plot={plot}
              onPick={(at, x) =>
                setPointed(clamp(Math.round(x.invert(at.x)), MIN_ORDER, MAX_SURVEY_ORDER))
              }
            />
          ))}
        </div>
        {pointed && <PointedOrder all={all} n={pointed} />}
        {gaps && <p className="note">{gaps}</p>}
        <Disclosure id="across values" title="The values">
          <AcrossTable all={all} />
        </Disclosure>
      </div>
    </>
  );
}
