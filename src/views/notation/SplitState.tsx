import type { ReactNode } from 'react';
import type { Bits } from '../../core/words/bits.ts';

/** A state with its first or last bit highlighted: the one bit in which it differs from the other of its pair. */
export function SplitState({ state, at }: { state: Bits; at: 'first' | 'last' }): ReactNode {
  return (
    <span className="bits split-state">
      {at === 'last' && state.slice(0, -1)}
      <b className={at}>{state.at(at === 'first' ? 0 : -1)}</b>
      {at === 'first' && state.slice(1)}
    </span>
  );
}
