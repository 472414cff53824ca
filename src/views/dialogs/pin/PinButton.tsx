import { Pin } from 'lucide-react';
import type { ReactNode } from 'react';
import { pinRule } from '../../../state/actions/pins.ts';

export function PinButton({ text = 'Pin this to compare' }: { text?: string }): ReactNode {
  return (
    // Ignore the second click of a double click, which would show "already pinned".
    <button className="quiet" onClick={({ detail }) => detail > 1 || pinRule()}>
      <Pin />
      {text}
    </button>
  );
}
