import { ImageDown, Pin, PinOff } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  MAX_AUTOCORRELATION_ORDER,
  MAX_MEASURES_ORDER,
  MAX_SEARCH_ORDER,
} from '../../../core/limits.ts';
import { sameSettings } from '../../../core/settings/settings.ts';
import { pinRule, unpinRule } from '../../../state/actions/settings.ts';
import { useSearch, type SearchRun } from '../../../state/search.ts';
import { useSettings } from '../../../state/settings.ts';
import { useView } from '../../../state/view.ts';
import { Chart } from '../../drawing/Chart.tsx';
import { DialogButton } from '../../ui/DialogButton.tsx';
import { lazyView } from '../../ui/lazy-view.tsx';
import { useTask } from '../../use-task.ts';
import { EdgeDifferences } from './EdgeDifferences.tsx';
import { measurePlots } from './measure-plots.ts';
import './measures.css';
import { MeasureTable } from './MeasureTable.tsx';
import { SearchReport } from './SearchReport.tsx';
import type { Series } from './series.ts';

const SavePlots = lazyView(() => import('./SavePlots.tsx'));

const PLOT_OF_GOAL = { discrepancy: 'balance', autocorrelation: 'autocorrelation' };

/** What there is to show, once the current tree is measured. A search brings its own measures. */
function useSeries(run?: SearchRun): Series[] | undefined {
  const settings = useSettings();
  const pin = useView((view) => view.pin);
  const measured = useTask('measure', run ? undefined : settings).value;
  const pinned = useTask('measure', pin).value;
  const measures = run?.best.measures ?? measured;
  if (!measures) return undefined;
  const all: Series[] = [{ role: 'current', settings, measures }];
  if (run && run.best !== run.start) all.push({ role: 'start', ...run.start });
  if (pin && pinned) all.push({ role: 'pinned', settings: pin, measures: pinned });
  return all;
}

export default function MeasuresView(): ReactNode {
  const settings = useSettings();
  const pin = useView((view) => view.pin);
  const { run: latest, running } = useSearch();
  const run = latest && sameSettings(latest.best.settings, settings) ? latest : undefined;
  const all = useSeries(run);
  const plots = all ? measurePlots(all) : [];
  const lowered = run && plots.find(({ id }) => id === PLOT_OF_GOAL[run.request.goal]);
  return (
    <>
      <div className="view-tools">
        {pin && (
          <button className="quiet" onClick={unpinRule}>
            <PinOff />
            Unpin
          </button>
        )}
        <button className="quiet" onClick={pinRule}>
          <Pin />
          Pin this to compare
        </button>
        <DialogButton
          icon={ImageDown}
          label="Save"
          title="Save a plot"
          className="quiet"
          idle={!all}
        >
          {() => <SavePlots plots={plots} all={all!} />}
        </DialogButton>
      </div>
      <div className="measures reading stack" tabIndex={0} role="group" aria-label="Measures">
        {all ? (
          <>
            <MeasureTable all={all} />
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
              Every de Bruijn sequence of one order has the same runs, and no correlation at shifts
              below n. Minimize works up to n = {MAX_SEARCH_ORDER}, autocorrelation up to n ={' '}
              {MAX_AUTOCORRELATION_ORDER}, and the other measures up to n = {MAX_MEASURES_ORDER}.
            </p>
          </>
        ) : (
          <p className="working-note">Measuring…</p>
        )}
      </div>
    </>
  );
}
