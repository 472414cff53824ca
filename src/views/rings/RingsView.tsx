import { useCallback, useMemo, type ReactNode } from 'react';
import type { RingLayout } from '../../layout/rings/ring-layout.ts';
import type { WorkerTask } from '../../worker/client.ts';
import type { Result } from '../../worker/worker.ts';
import { PictureView } from '../picture/PictureView.tsx';
import { useWorker } from '../shared/use-worker.ts';
import { ringsPicture } from './rings-picture.ts';

export default function RingsView({ result }: { result: Result }): ReactNode {
  // A result computed while another view was open comes without its rings.
  const task = useCallback<WorkerTask<RingLayout>>(
    (api) => api.layOutRings(result.settings),
    [result],
  );
  const layout = useWorker(result.rings ? undefined : task) ?? result.rings;
  const picture = useMemo(() => layout && ringsPicture(result, layout), [result, layout]);
  return picture ? (
    <PictureView picture={picture} />
  ) : (
    <p className="working-note">Arranging the rings…</p>
  );
}
