import { useCallback, type ReactNode } from 'react';
import { registerOf, type Settings } from '../../core/settings/settings.ts';
import { MAX_ADJACENCY_ORDER } from '../../core/text/limits.ts';
import { formatCount } from '../../core/text/notation.ts';
import type { WorkerTask } from '../../worker/client.ts';
import { useWorker } from '../shared/use-worker.ts';

function Count({ settings }: { settings: Settings }): ReactNode {
  const count = useWorker(
    useCallback<WorkerTask<bigint>>((api) => api.countTrees(settings), [settings]),
  );
  if (count === undefined) return 'Counting the spanning trees…';
  return (
    <>
      With all the pairs, the graph has <b>{formatCount(count)}</b> spanning trees, so joining the{' '}
      {registerOf(settings).name}’s cycles can yield that many de Bruijn sequences.
    </>
  );
}

export default function TreeCount({ settings }: { settings: Settings }): ReactNode {
  return (
    <p className="tree-count small">
      {settings.n <= MAX_ADJACENCY_ORDER ? (
        <Count settings={settings} />
      ) : (
        `The unused pairs are drawn and the trees counted up to n = ${MAX_ADJACENCY_ORDER}. This is the rule’s tree alone.`
      )}
    </p>
  );
}
