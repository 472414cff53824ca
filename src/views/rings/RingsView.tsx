import { easeCubicInOut } from 'd3';
import { useCallback, useMemo, type ReactNode } from 'react';
import { clamp } from '../../layout/geometry.ts';
import { morphRings } from '../../layout/morph.ts';
import type { RingLayout } from '../../layout/rings/ring-layout.ts';
import type { WorkerTask } from '../../worker/client.ts';
import type { Result } from '../../worker/worker.ts';
import type { Picture } from '../picture/picture.ts';
import { PictureView } from '../picture/PictureView.tsx';
import { useMorph } from '../picture/use-morph.ts';
import { useWorker } from '../shared/use-worker.ts';
import { ringsPicture } from './rings-picture.ts';

type Laid = Result & { rings: RingLayout };

const MORPH_MS = 1500;

/** After a pick the old bridges close, the rings move, and the new bridges open. */
function morphPicture(from: Laid, to: Laid, t: number): Picture {
  const [closed, moved] = [0.25, 0.7];
  if (t < closed) return ringsPicture(from, from.rings, 1 - t / closed);
  const { representative, cycleOfState } = to.cycles;
  const moving = easeCubicInOut(clamp((t - closed) / (moved - closed), 0, 1));
  const layout = morphRings(
    from.rings,
    to.rings,
    moving,
    (state) => representative[cycleOfState[state]],
  );
  return ringsPicture(to, layout, Math.max(0, (t - moved) / (1 - moved)));
}

function Rings({ laid }: { laid: Laid }): ReactNode {
  const morph = useMorph(laid, MORPH_MS);
  const picture = useMemo(() => ringsPicture(laid, laid.rings), [laid]);
  return <PictureView picture={morph ? morphPicture(morph.from, laid, morph.t) : picture} />;
}

export default function RingsView({ result }: { result: Result }): ReactNode {
  // A result computed while another view was open comes without its rings.
  const task = useCallback<WorkerTask<RingLayout>>(
    (api) => api.layOutRings(result.settings),
    [result],
  );
  const rings = useWorker(result.rings ? undefined : task) ?? result.rings;
  const laid = useMemo(() => rings && { ...result, rings }, [result, rings]);
  return laid ? <Rings laid={laid} /> : <p className="working-note">Arranging the rings…</p>;
}
