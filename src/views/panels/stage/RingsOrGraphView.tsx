import { Spline, Waypoints } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import type { Joining } from '../../../core/joining/joining.ts';
import type { RingLayout } from '../../../layout/rings/ring-layout.ts';
import { showPlainGraph } from '../../../state/actions/view.ts';
import { factsOf, showsPlainGraph, useView } from '../../../state/view.ts';
import type { Result } from '../../../worker/pictures.ts';
import { betweenPictures, comingApart } from '../../drawing/between-pictures.ts';
import { useMorph } from '../../drawing/use-morph.ts';
import { usePane } from '../../drawing/use-pane.ts';
import { graphPicture } from '../../pictures/graph/graph-picture.ts';
import { plainGraphPicture } from '../../pictures/graph/plain-graph-picture.ts';
import { ringsMorph } from '../../pictures/rings/rings-picture.ts';
import { Labelled } from '../../ui/Labelled.tsx';
import { useLongTask } from '../../use-long-task.ts';
import { JoiningView } from './JoiningView.tsx';
import { StageProgress } from './StageProgress.tsx';
import { useGraphLayout } from './use-graph-layout.ts';

function Drawing({ laid }: { laid: Joining & { rings: RingLayout } }): ReactNode {
  const pane = usePane();
  const rings = useMorph(laid, ringsMorph).shown;
  const { hasBeads = false, canBePlain } = useView(factsOf);
  const isPlain = useView(showsPlainGraph);
  const apart = useMorph(hasBeads, comingApart).shown;
  const layout = useGraphLayout(apart < 1 ? laid.cycles.n : Infinity, pane);
  const graph = useMemo(() => layout && graphPicture(laid, layout), [laid, layout]);
  const plain = useMemo(
    () => isPlain && layout && plainGraphPicture(laid, layout),
    [isPlain, laid, layout],
  );
  const picture =
    plain || (!graph ? rings : apart === 0 ? graph : betweenPictures(graph, rings, apart));
  return (
    <>
      {canBePlain && (
        <div className="view-tools">
          <button
            className="quiet"
            title={isPlain ? undefined : 'Leave out the cycles, and label the edges'}
            onClick={() => showPlainGraph(!isPlain)}
          >
            <Labelled
              icon={isPlain ? Spline : Waypoints}
              text={isPlain ? 'With cycles' : 'Plain'}
            />
          </button>
        </div>
      )}
      <JoiningView {...{ picture, pane }} />
    </>
  );
}

/** One component serves both tabs, so that switching between them can animate the graph into the rings. */
export default function RingsOrGraphView({ result }: { result: Result }): ReactNode {
  // A result computed while another tab was open has no ring layout, so compute that now.
  const wanted = result.rings ? undefined : result.settings;
  const { value: again, job } = useLongTask('joinWithRings', wanted, 'Arranging the cycles');
  const { rings } = again ?? result;
  const laid = useMemo(() => rings && { ...result, rings }, [result, rings]);
  return laid ? (
    <Drawing laid={laid} />
  ) : (
    <>
      <p className="working-note">Arranging the cycles…</p>
      <StageProgress job={job} />
    </>
  );
}
