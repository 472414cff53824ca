import { Pin, PinOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { pinRule, unpinRule } from '../../../state/actions/settings.ts';
import { useView } from '../../../state/view.ts';

/** In Measures and in the Tree's options, since a pin changes both. */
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
