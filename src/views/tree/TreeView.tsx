import { easeCubicInOut } from 'd3';
import { Settings2 } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { MAX_ADJACENCY_CYCLES, MAX_OVERLAY_ORDER, MAX_TWO_ROWS_ORDER } from '../../core/limits.ts';
import { morphTree } from '../../layout/morph.ts';
import type { TreeLayout } from '../../layout/tree-layout.ts';
import { twoRows } from '../../layout/two-rows.ts';
import { useSelection } from '../../state/selection.ts';
import { useView } from '../../state/view.ts';
import type { Result } from '../../worker/worker.ts';
import { usePinnedJoining } from '../measures/use-pinned.ts';
import { PictureView } from '../picture/PictureView.tsx';
import { useMorph } from '../picture/use-morph.ts';
import { Labelled } from '../shared/Labelled.tsx';
import { Popover } from '../shared/Popover.tsx';
import { Segmented } from '../shared/Segmented.tsx';
import { pinnedOverlay } from './pinned-marks.ts';
import { treePicture } from './tree-picture.ts';
import { unusedOverlay } from './unused-marks.ts';

/** Two rows are the default up to this n; beyond it their arrows are a tangle. */
const TWO_ROWS_DEFAULT_ORDER = 7;

const MORPH_MS = 700;

function layoutOf({ cycles, tree, tidy }: Result, isInRows: boolean): TreeLayout {
  return isInRows ? twoRows(cycles, tree) : tidy;
}

function Drawing({ result, isInRows }: { result: Result; isInRows: boolean }): ReactNode {
  const { n } = result.cycles;
  const hasUnused = useView((view) => view.unused) && result.cycles.count <= MAX_ADJACENCY_CYCLES;
  const cycle = useSelection((selection) => selection.cycle);
  const unused = useMemo(() => unusedOverlay(result, hasUnused, cycle), [result, hasUnused, cycle]);
  const pinned = usePinnedJoining(n <= MAX_OVERLAY_ORDER ? result : undefined);
  const { from, t = 1 } = useMorph(result, MORPH_MS) ?? {};
  const layout = useMemo(() => {
    const final = layoutOf(result, isInRows);
    return from ? morphTree(layoutOf(from, isInRows), final, easeCubicInOut(t)) : final;
  }, [result, isInRows, from, t]);
  const picture = useMemo(
    () => treePicture(result, layout, [unused, ...(pinned ? [pinnedOverlay(result, pinned)] : [])]),
    [result, layout, unused, pinned],
  );
  return <PictureView picture={picture} />;
}

export function TreeView({ result }: { result: Result }): ReactNode {
  const { n, groups } = result.cycles;
  const unused = useView((view) => view.unused);
  // The rows suit a tree that flows to C₁, as all of the paper's do.
  const suitsRows = n <= TWO_ROWS_DEFAULT_ORDER && result.tree.depth[groups.at(-1)!.first] === 1;
  const chosen = useView((view) => view.layout) ?? (suitsRows ? 'rows' : 'tidy');
  // Two rows need two kinds of cycle.
  const hasRows = groups.length === 2;
  const layout = hasRows ? chosen : 'tidy';
  return (
    <>
      <div className="view-tools">
        <Popover
          className="quiet"
          label="Tree options"
          face={<Labelled icon={Settings2} text="Options" />}
        >
          {() => (
            <div className="stack">
              {hasRows && (
                <Segmented
                  label="Layout"
                  options={[
                    ['rows', 'Two rows'],
                    ['tidy', 'Tidy tree'],
                  ]}
                  value={layout}
                  onChange={(value) => useView.setState({ layout: value })}
                />
              )}
              <label className="check">
                <input
                  type="checkbox"
                  checked={unused}
                  onChange={() => useView.setState({ unused: !unused })}
                />
                Unused pairs
              </label>
            </div>
          )}
        </Popover>
      </div>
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
