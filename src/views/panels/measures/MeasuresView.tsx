import type { ReactNode } from 'react';
import { fileStem } from '../../../core/export/file-name.ts';
import {
  MAX_AUTOCORRELATION_ORDER,
  MAX_MEASURES_ORDER,
  MAX_SEARCH_ORDER,
} from '../../../core/limits.ts';
import { describeSettings } from '../../../core/settings/describe.ts';
import { sameSettings } from '../../../core/settings/settings.ts';
import { useSearch, type SearchRun } from '../../../state/search.ts';
import { useSettings } from '../../../state/settings.ts';
import { useView } from '../../../state/view.ts';
import { Chart } from '../../drawing/Chart.tsx';
import { together, type Job } from '../../ui/Progress.tsx';
import { useLongTask } from '../../use-long-task.ts';
import { AcrossView } from './AcrossView.tsx';
import { EdgeDifferences } from './EdgeDifferences.tsx';
import { measurePlots } from './measure-plots.ts';
import './measures.css';
import { MeasureTable } from './MeasureTable.tsx';
import { MeasureTools } from './MeasureTools.tsx';
import { PinnedFormula } from './PinnedFormula.tsx';
import { SavePlots } from './SavePlots.tsx';
import { SearchReport } from './SearchReport.tsx';
import type { Series } from './series.ts';

const PLOT_OF_GOAL = { discrepancy: 'balance', autocorrelation: 'autocorrelation' };

/** The series to show, once the current tree is measured. A search supplies its own measures, so those are reused. */
function useSeries(run?: SearchRun): { all?: Series[]; refusal?: string; job?: Job } {
  const settings = useSettings();
  const pin = useView((view) => view.pin);
  const own = useLongTask('measure', run ? undefined : settings, 'Measuring');
  const {
    value: pinned,
    refusal: ofPin,
    job: pinJob,
  } = useLongTask('measure', pin, 'Measuring the pinned rule');
  const job = together(own.job, pinJob);
  const measures = run?.best.measures ?? own.value;
  if (!measures) return { refusal: own.refusal?.message, job };
  const all: Series[] = [{ role: 'current', settings, measures }];
  if (run && run.best !== run.start) all.push({ role: 'start', ...run.start });
  if (pin && pinned) all.push({ role: 'pinned', settings: pin, measures: pinned });
  return { all, job, refusal: ofPin && `The pinned rule is not measured. ${ofPin.message}` };
}

function AtThisOrder(): ReactNode {
  const settings = useSettings();
  const pin = useView((view) => view.pin);
  const { run: latest, running } = useSearch();
  const run = latest && sameSettings(latest.best.settings, settings) ? latest : undefined;
  const { all, refusal, job } = useSeries(run);
  const plots = all ? measurePlots(all) : [];
  const lowered = run && plots.find(({ id }) => id === PLOT_OF_GOAL[run.request.goal]);
  const save = (): ReactNode => (
    <SavePlots
      plots={plots}
      all={all!}
      stem={fileStem(settings)}
      title={describeSettings(settings)}
    />
  );
  return (
    <>
      <MeasureTools save={all && save} job={job} />
      <div className="measures reading stack" tabIndex={0} role="group" aria-label="Measures">
        {refusal && <p className="note">{refusal}</p>}
        {all ? (
          <>
            <MeasureTable all={all} />
            <PinnedFormula />
            {lowered && <SearchReport run={run} isRunning={running !== undefined} plot={lowered} />}
            <div className="charts">
              {plots
                .filter((plot) => plot !== lowered)
                .map((plot) => (
                  <Chart key={plot.id} plot={plot} />
                ))}
            </div>
            {pin && <EdgeDifferences settings={settings} pin={pin} />}
            <p className="muted small">
              No de Bruijn sequence has any correlation at shifts below n. Minimize works up to n ={' '}
              {MAX_SEARCH_ORDER}, autocorrelation up to n = {MAX_AUTOCORRELATION_ORDER}, and the
              other measures up to n = {MAX_MEASURES_ORDER}.
            </p>
          </>
        ) : (
          !refusal && !job?.isStopped && <p className="working-note">Measuring…</p>
        )}
      </div>
    </>
  );
}

export default function MeasuresView(): ReactNode {
  return useView((view) => view.across) ? <AcrossView /> : <AtThisOrder />;
}
