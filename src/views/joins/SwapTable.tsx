import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { stateBits } from '../../core/bits.ts';
import { joinedSuccessor, pairOf, registerOf, type Joining } from '../../core/joining.ts';
import { plainSuccessor } from '../../core/register.ts';
import { CycleChip } from '../shared/CycleChip.tsx';
import { SplitState } from '../shared/SplitState.tsx';

/** Above this n a row has no room for the names of the cycles. */
const NAMED_ORDER = 12;

/** The two states of a pair with their successors, before and after the swap. */
export function SwapTable({ joining, join }: { joining: Joining; join: number }): ReactNode {
  const { cycles } = joining;
  const { n } = cycles;
  const pair = pairOf(joining, join);
  const before = plainSuccessor(registerOf(joining.settings), n);
  const after = (state: number): number => joinedSuccessor(joining, state);
  const chip = (state: number): ReactNode =>
    n <= NAMED_ORDER && <CycleChip cycles={cycles} cycle={cycles.cycleOfState[state]} />;

  function half(name: string, remark: string, successor: typeof before): ReactNode {
    return (
      <div className={`swap-half ${name}`} role="group" aria-label={`${name} the swap`}>
        <p className="small">
          <b>{name}</b> <span className="muted">{remark}</span>
        </p>
        {pair.map((state, side) => (
          <p key={side} className="swap-row" data-tight={n > 8}>
            {chip(state)}
            <SplitState state={stateBits(state, n)} at="first" />
            <ArrowRight role="img" aria-label="goes to" />
            <SplitState state={stateBits(successor(state), n)} at="last" />
            {chip(successor(state))}
          </p>
        ))}
      </div>
    );
  }

  return (
    <div>
      {half('Before', 'each state stays in its own cycle', before)}
      {half('After', 'each goes to the other’s successor', after)}
    </div>
  );
}
