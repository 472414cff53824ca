import { Settings2 } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import {
  cyclesInLine,
  describeLine,
  proofOrderOf,
  WHY_NO_CIRCUIT,
} from '../../../core/joining/proof-order.ts';
import {
  MAX_ADJACENCY_CYCLES,
  MAX_CYCLES_IN_LINE,
  MAX_OVERLAY_ORDER,
  MAX_TWO_ROWS_ORDER,
} from '../../../core/limits.ts';
import { counted } from '../../../core/text/notation.ts';
import { inLine } from '../../../layout/in-line.ts';
import { treeMorph } from '../../../layout/morph.ts';
import type { TreeLayout } from '../../../layout/tree-layout.ts';
import { twoRows } from '../../../layout/two-rows.ts';
import { chooseLayout, showUnusedPairs } from '../../../state/actions/view.ts';
import { useSelection } from '../../../state/selection.ts';
import { TREE_LAYOUTS, usePinOn, useView, type ViewState } from '../../../state/view.ts';
import type { Result } from '../../../worker/pictures.ts';
import { PinButtons } from '../../dialogs/pin/PinButtons.tsx';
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

type LayoutName = NonNullable<ViewState['layout']>;

interface LayoutFacts {
  title: string;
  of(result: Result): TreeLayout;
  /** Whether the layout makes sense for this rule and register. */
  isOffered(result: Result): boolean;
  /** If the layout cannot be shown, a heading and a sentence that say why. */
  refusal?(result: Result): [string, string] | false;
}

const LAYOUTS: Record<LayoutName, LayoutFacts> = {
  rows: {
    title: 'Two rows',
    of: ({ cycles, tree }) => twoRows(cycles, tree),
    isOffered: ({ cycles }) => cycles.groups.length === 2,
    refusal: ({ cycles: { n } }) =>
      n > MAX_TWO_ROWS_ORDER && [
        `Two rows are too crowded at n = ${n}`,
        `They are drawn up to n = ${MAX_TWO_ROWS_ORDER}.`,
      ],
  },
  tidy: { title: 'Tidy tree', of: ({ tidy }) => tidy, isOffered: () => true },
  order: {
    title: 'The proof',
    of: (result) => inLine(cyclesInLine(result)),
    isOffered: ({ settings }) => proofOrderOf(settings) !== undefined,
    refusal: ({ cycles: { count } }) =>
      count > MAX_CYCLES_IN_LINE && [
        `A line of ${counted(count, 'cycle')} is too crowded`,
        `The proof is drawn for up to ${MAX_CYCLES_IN_LINE} cycles. Lower n.`,
      ],
  },
};

function Drawing({ result, name }: { result: Result; name: LayoutName }): ReactNode {
  const { settings, cycles } = result;
  const hasUnused = useView((view) => view.unused) && cycles.count <= MAX_ADJACENCY_CYCLES;
  const cycle = useSelection((selection) => selection.cycle);
  const unused = useMemo(() => unusedOverlay(result, hasUnused, cycle), [result, hasUnused, cycle]);
  const pin = usePinOn(cycles.n <= MAX_OVERLAY_ORDER ? settings : undefined);
  const pinned = useTask('join', pin).value;
  const laid = useMemo(
    () => ({ settings: result.settings, layout: LAYOUTS[name].of(result) }),
    [result, name],
  );
  const { shown: layout } = useMorph(laid, treeMorph);
  const picture = useMemo(
    () => treePicture(result, layout, [unused, ...(pinned ? [pinnedOverlay(result, pinned)] : [])]),
    [result, layout, unused, pinned],
  );
  return (
    <JoiningView picture={picture}>
      {name === 'order' && (
        <>
          <span className="detail">{describeLine(settings)}</span> {WHY_NO_CIRCUIT}
        </>
      )}
    </JoiningView>
  );
}

export function TreeView({ result }: { result: Result }): ReactNode {
  const { n, groups } = result.cycles;
  const unused = useView((view) => view.unused);
  // Two rows suit a tree in which C₁ is a child of the root, as in all of the paper's trees.
  const suitsRows = n <= TWO_ROWS_DEFAULT_ORDER && result.tree.depth[groups.at(-1)!.first] === 1;
  const chosen = useView((view) => view.layout) ?? (suitsRows ? 'rows' : 'tidy');
  const offered = TREE_LAYOUTS.filter((name) => LAYOUTS[name].isOffered(result));
  const layout = offered.includes(chosen) ? chosen : 'tidy';
  const refusal = LAYOUTS[layout].refusal?.(result);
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
              {offered.length > 1 && (
                <Segmented
                  label="Layout"
                  options={offered.map((name) => [name, LAYOUTS[name].title])}
                  value={layout}
                  onChange={chooseLayout}
                />
              )}
              <label className="check">
                <input type="checkbox" checked={unused} onChange={() => showUnusedPairs(!unused)} />
                Unused pairs
              </label>
              <div className="row">
                <PinButtons />
              </div>
            </div>
          )}
        </Popover>
      </div>
      {refusal ? (
        <div className="placeholder">
          <h2>{refusal[0]}</h2>
          <p className="muted">{refusal[1]}</p>
          <button className="primary" onClick={() => chooseLayout(undefined)}>
            Show the tidy tree
          </button>
        </div>
      ) : (
        <Drawing result={result} name={layout} />
      )}
    </>
  );
}
