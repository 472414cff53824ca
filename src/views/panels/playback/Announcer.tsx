import type { ReactNode } from 'react';
import type { Joining } from '../../../core/joining/joining.ts';
import { cycleName } from '../../../core/registers/cycles.ts';
import { counted, plainText } from '../../../core/text/notation.ts';
import type { Walk } from '../../../core/walk/walk.ts';
import { joinPlayer, useIsWalking, walkPlayer } from '../../../state/playback.ts';
import { useResult } from '../../../state/result.ts';

/** Above this many steps a second, speech cannot keep up, so only the step at which playback stops is announced. */
const FASTEST_SPOKEN_RATE = 1;

function sayJoin({ cycles, tree }: Joining, step: number): string {
  if (step === 0) return `Nothing is joined: ${counted(cycles.count, 'cycle')}.`;
  const [child, parent] = [tree.child, tree.parent].map((end) =>
    plainText(cycleName(cycles, end[step - 1])),
  );
  return `Step ${step}: ${child} joins ${parent}, leaving ${counted(cycles.count - step, 'cycle')}.`;
}

function sayBit(walk: Walk, step: number): string {
  if (step === 0) return 'The walk is at its start.';
  return `Step ${step}: wrote ${walk.read(step - 1, 1)}, took in ${walk.read(step + walk.start.length - 1, 1)}.`;
}

/** Tells screen readers of each step. */
export function Announcer(): ReactNode {
  const isWalking = useIsWalking();
  const result = useResult((state) => state.result);
  const { walk } = useResult();
  const step = (isWalking ? walkPlayer : joinPlayer).use(({ playing, rate, step }) =>
    playing && rate > FASTEST_SPOKEN_RATE ? undefined : step,
  );
  return (
    <p className="visually-hidden" role="status">
      {step !== undefined &&
        (isWalking ? walk && sayBit(walk, step) : result && sayJoin(result, step))}
    </p>
  );
}
