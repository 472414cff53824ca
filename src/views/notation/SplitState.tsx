import type { ReactNode } from 'react';
import type { Bits } from '../../core/words/bits.ts';

/** A state with the bit in which it differs from its partner set apart from the shared label. */
export function SplitState({ state, at }: { state: Bits; at: 'first' | 'last' }): ReactNode {
  return (
    <span className="bits split-state">
      {at === 'last' && state.slice(0, -1)}
      <b className={at}>{state.at(at === 'first' ? 0 : -1)}</b>
      {at === 'first' && state.slice(1)}
    </span>
  );
}
