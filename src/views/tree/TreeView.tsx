import { useMemo, type ReactNode } from 'react';
import { unusedAdjacencies } from '../../core/adjacency.ts';
import { MAX_ADJACENCY_ORDER, MAX_TWO_ROWS_ORDER } from '../../core/limits.ts';
import { twoRows } from '../../layout/two-rows.ts';
import { useView } from '../../state/view.ts';
import type { Result } from '../../worker/worker.ts';
import { PictureView } from '../picture/PictureView.tsx';
import { Segmented } from '../shared/Segmented.tsx';
import { treePicture } from './tree-picture.ts';
import { TreeCount } from './TreeCount.tsx';

/** Two rows are the default up to this n; beyond it their arrows are a tangle. */
const TWO_ROWS_DEFAULT_ORDER = 7;

function Drawing({ result, isInRows }: { result: Result; isInRows: boolean }): ReactNode {
  const { cycles, tree } = result;
  const hasUnused = useView((view) => view.unused) && cycles.n <= MAX_ADJACENCY_ORDER;
  const picture = useMemo(
    () =>
      treePicture(
        result,
        isInRows ? twoRows(cycles, tree) : result.tidy,
        hasUnused ? unusedAdjacencies(result) : [],
      ),
    [result, isInRows, hasUnused, cycles, tree],
  );
  return <PictureView picture={picture} />;
}

export function TreeView({ result }: { result: Result }): ReactNode {
  const { n } = result.cycles;
  const unused = useView((view) => view.unused);
  const layout = useView((view) => view.layout) ?? (n <= TWO_ROWS_DEFAULT_ORDER ? 'rows' : 'tidy');
  return (
    <>
      <div className="view-tools">
        <label className="check">
          <input
            type="checkbox"
            checked={unused}
            onChange={() => useView.setState({ unused: !unused })}
          />
          Unused pairs
        </label>
        <Segmented
          label="Layout"
          options={[
            ['rows', 'Two rows'],
            ['tidy', 'Tidy tree'],
          ]}
          value={layout}
          onChange={(value) => useView.setState({ layout: value })}
        />
      </div>
      {unused && <TreeCount settings={result.settings} />}
      {layout === 'rows' && n > MAX_TWO_ROWS_ORDER ? (
        <div className="placeholder">
          <h2>Two rows cannot be read at n = {n}</h2>
          <p className="muted">They are drawn up to n = {MAX_TWO_ROWS_ORDER}.</p>
          <button className="primary" onClick={() => useView.setState({ layout: undefined })}>
            Show the tidy tree
          </button>
        </div>
      ) : (
        <Drawing result={result} isInRows={layout === 'rows'} />
      )}
    </>
  );
}
