import { Settings2 } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import {
  MAX_ADJACENCY_CYCLES,
  MAX_OVERLAY_ORDER,
  MAX_TWO_ROWS_ORDER,
} from '../../../core/limits.ts';
import { treeMorph } from '../../../layout/morph.ts';
import { twoRows } from '../../../layout/two-rows.ts';
import { chooseLayout, showUnusedPairs } from '../../../state/actions/view.ts';
import { useSelection } from '../../../state/selection.ts';
import { usePinOn, useView } from '../../../state/view.ts';
import type { Result } from '../../../worker/pictures.ts';
import { useMorph } from '../../drawing/use-morph.ts';
import { pinnedOverlay } from '../../pictures/tree/difference-marks.ts';
import { treePicture } from '../../pictures/tree/tree-picture.ts';
import { unusedOverlay } from '../../pictures/tree/unused-marks.ts';
import { Labelled } from '../../ui/Labelled.tsx';
import { Popover } from '../../ui/Popover.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { useTask } from '../../use-task.ts';
import { JoiningView } from './JoiningView.tsx';

/** Two rows are the default up to this n; beyond it their arrows are a tangle. */
const TWO_ROWS_DEFAULT_ORDER = 7;

function Drawing({ result, isInRows }: { result: Result; isInRows: boolean }): ReactNode {
  const { settings, cycles, tree, tidy } = result;
  const hasUnused = useView((view) => view.unused) && cycles.count <= MAX_ADJACENCY_CYCLES;
  const cycle = useSelection((selection) => selection.cycle);
  const unused = useMemo(() => unusedOverlay(result, hasUnused, cycle), [result, hasUnused, cycle]);
  const pin = usePinOn(cycles.n <= MAX_OVERLAY_ORDER ? settings : undefined);
  const pinned = useTask('join', pin).value;
  const laid = useMemo(
    () => ({ settings, layout: isInRows ? twoRows(cycles, tree) : tidy }),
    [settings, cycles, tree, tidy, isInRows],
  );
  const { shown: layout } = useMorph(laid, treeMorph);
  const picture = useMemo(
    () => treePicture(result, layout, [unused, ...(pinned ? [pinnedOverlay(result, pinned)] : [])]),
    [result, layout, unused, pinned],
  );
  return <JoiningView picture={picture} />;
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
                  onChange={chooseLayout}
                />
              )}
              <label className="check">
                <input type="checkbox" checked={unused} onChange={() => showUnusedPairs(!unused)} />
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
          <button className="primary" onClick={() => chooseLayout(undefined)}>
            Show the tidy tree
          </button>
        </div>
      ) : (
        <Drawing result={result} isInRows={layout === 'rows'} />
      )}
    </>
  );
}
