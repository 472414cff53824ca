import { useMemo, type ReactNode } from 'react';
import { twoRows } from '../../layout/two-rows.ts';
import { useView } from '../../state/view.ts';
import type { Result } from '../../worker/worker.ts';
import { PictureView } from '../picture/PictureView.tsx';
import { Segmented } from '../shared/Segmented.tsx';
import { treePicture } from './tree-picture.ts';

/** Two rows are the default up to this n; beyond it their arrows are a tangle. */
const TWO_ROWS_READABLE_ORDER = 7;

export function TreeView({ result }: { result: Result }): ReactNode {
  const { cycles, tree } = result;
  const chosen = useView((view) => view.layout);
  const layout = chosen ?? (cycles.n <= TWO_ROWS_READABLE_ORDER ? 'rows' : 'tidy');
  const picture = useMemo(
    () => treePicture(result, layout === 'rows' ? twoRows(cycles, tree) : result.tidy),
    [result, layout, cycles, tree],
  );
  return (
    <>
      <div className="view-tools">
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
      <PictureView picture={picture} />
    </>
  );
}
