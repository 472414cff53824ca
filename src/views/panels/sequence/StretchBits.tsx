import type { ReactNode } from 'react';
import { feedbackBit } from '../../../core/registers/feedback.ts';
import { feedbackOf } from '../../../core/settings/settings.ts';
import type { Walk } from '../../../core/walk/walk.ts';
import { walkPlayer } from '../../../state/playback.ts';
import { BitGrid, type BitCell } from './BitGrid.tsx';

/** The bits that the walk covers, shown when the whole sequence is too long to hold in memory. */
export function StretchBits({ walk }: { walk: Walk }): ReactNode {
  const { n } = walk.settings;
  const feedback = feedbackOf(walk.settings);
  const step = walkPlayer.use((player) => player.told);

  function cellAt(position: number): BitCell {
    const state = walk.read(position, n);
    return {
      bit: state[0],
      startsRun:
        position > 0 && String(feedbackBit(feedback, walk.read(position - 1, n))) !== state[n - 1],
      classes: [feedback.kindOf(state), position >= step && position < step + n && 'walked'],
    };
  }

  // A long window may not fit in the strip, so keep its end in view, where new bits come in.
  return (
    <BitGrid
      length={walk.steps}
      cellAt={cellAt}
      reveal={Math.min(step + n, walk.steps - 1)}
      onPick={walkPlayer.goTo}
    />
  );
}
