import type { ReactNode } from 'react';
import type { Joining } from '../../../core/joining/joining.ts';
import { MAX_ADJACENCY_CYCLES } from '../../../core/limits.ts';
import type { Settings } from '../../../core/settings/settings.ts';
import { formatCount } from '../../../core/text/notation.ts';
import { useTask } from '../../use-task.ts';

function Count({ settings }: { settings: Settings }): ReactNode {
  const count = useTask('countTrees', settings).value;
  if (count === undefined) return 'Counting the spanning trees…';
  return (
    <>
      With all the pairs, the graph has <b>{formatCount(count)}</b> spanning tree{count > 1n && 's'}
      , and each gives another de Bruijn sequence. Click a dotted pair to use it.
    </>
  );
}

export default function TreeCount({
  joining: { settings, cycles },
}: {
  joining: Joining;
}): ReactNode {
  return (
    <p className="tree-count small">
      {cycles.count <= MAX_ADJACENCY_CYCLES ? (
        <Count settings={settings} />
      ) : (
        `The unused pairs are drawn and the trees counted for up to ${MAX_ADJACENCY_CYCLES} cycles. Select a cycle to see its own.`
      )}
    </p>
  );
}
