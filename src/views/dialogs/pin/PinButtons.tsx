import { Pin, PinOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { pinRule, unpinRule } from '../../../state/actions/settings.ts';
import { useView } from '../../../state/view.ts';

/** Shown in both Measures and the Tree's options, since a pinned rule affects both views. */
export function PinButtons(): ReactNode {
  const isPinned = useView(({ pin }) => pin !== undefined);
  return (
    <>
      {isPinned && (
        <button className="quiet" onClick={unpinRule}>
          <PinOff />
          Unpin
        </button>
      )}
      <button className="quiet" onClick={pinRule}>
        <Pin />
        Pin this to compare
      </button>
    </>
  );
}
