import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { haveSameCycles, type Joining } from '../../core/joining.ts';
import type { RingLayout } from '../../layout/rings/ring-layout.ts';
import type { WorkerTask } from '../../worker/client.ts';
import { PictureView } from '../picture/PictureView.tsx';
import { useWorker } from '../shared/use-worker.ts';
import { ringsPicture } from './rings-picture.ts';

export default function RingsView({ result }: { result: Joining }): ReactNode {
  const layout = useWorker(
    useCallback<WorkerTask<RingLayout>>((api) => api.layOutRings(result.settings), [result]),
  );
  const picture = useMemo(() => layout && ringsPicture(result, layout), [result, layout]);
  // Over the same cycles, the last picture stands in for the moment that the next one takes.
  const [last, setLast] = useState(picture);
  if (picture && picture !== last) setLast(picture);
  const shown = picture ?? (last && haveSameCycles(last.joining, result) ? last : undefined);
  return (
    <>
      {shown && <PictureView picture={shown} isOutdated={!picture} />}
      {!picture && <p className="working-note">Arranging the rings…</p>}
    </>
  );
}
