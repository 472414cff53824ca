import { Settings2 } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { MAX_TWO_ROWS_ORDER, TWO_ROWS_DEFAULT_ORDER } from '../../../core/limits.ts';
import { twoRows } from '../../../layout/two-rows.ts';
import { chooseLayout, showUnusedPairs } from '../../../state/actions/view.ts';
import { TREE_LAYOUTS, useView } from '../../../state/view.ts';
import type { Result } from '../../../worker/pictures.ts';
import { PinButton } from '../../dialogs/pin/PinButton.tsx';
import { Labelled } from '../../ui/Labelled.tsx';
import { lazyView } from '../../ui/lazy-view.tsx';
import { Popover } from '../../ui/Popover.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { TreeDrawing } from './TreeDrawing.tsx';

const ProofView = lazyView(() => import('./proof/ProofView.tsx'));

const TITLES = { rows: 'Two rows', tidy: 'Tidy tree', order: 'The proof' };

function RowsOrTidy({ result, isInRows }: { result: Result; isInRows: boolean }): ReactNode {
  const { cycles, tree, tidy } = result;
  const isCrowded = isInRows && cycles.n > MAX_TWO_ROWS_ORDER;
  const layout = useMemo(
    () => (isInRows && !isCrowded ? twoRows(cycles, tree) : tidy),
    [isInRows, isCrowded, cycles, tree, tidy],
  );
  if (!isCrowded) return <TreeDrawing joining={result} layout={layout} />;
  return (
    <div className="placeholder">
      <h2>Two rows are too crowded at n = {cycles.n}</h2>
      <p className="muted">They are drawn up to n = {MAX_TWO_ROWS_ORDER}.</p>
      <button className="primary" onClick={() => chooseLayout(undefined)}>
        Show the tidy tree
      </button>
    </div>
  );
}

export function TreeView({ result }: { result: Result }): ReactNode {
  const { n, groups } = result.cycles;
  const unused = useView((view) => view.unused);
  // Two rows suit a tree in which C₁ is a child of the root, as in all of the paper's trees.
  const suitsRows = n <= TWO_ROWS_DEFAULT_ORDER && result.tree.depth[groups.at(-1)!.first] === 1;
  const chosen = useView((view) => view.layout) ?? (suitsRows ? 'rows' : 'tidy');
  const offered = TREE_LAYOUTS.filter((name) => name !== 'rows' || groups.length === 2);
  const layout = offered.includes(chosen) ? chosen : 'tidy';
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
              <Segmented
                label="Layout"
                options={offered.map((name) => [name, TITLES[name]])}
                value={layout}
                onChange={chooseLayout}
              />
              <label className="check">
                <input type="checkbox" checked={unused} onChange={() => showUnusedPairs(!unused)} />
                Unused pairs
              </label>
              <div className="row">
                <PinButton />
              </div>
            </div>
          )}
        </Popover>
      </div>
      {layout === 'order' ? (
        <ProofView result={result} />
      ) : (
        <RowsOrTidy result={result} isInRows={layout === 'rows'} />
      )}
    </>
  );
}
