import type { ReactNode } from 'react';
import { formatCount } from '../../../core/text/notation.ts';
import type { Walk } from '../../../core/walk/walk.ts';
import { walkPlayer } from '../../../state/playback.ts';

const MOST_BITS_SHOWN = 64;

/** The bits that have left the register, followed by the window that is still in it. */
export function Tape({ walk }: { walk: Walk }): ReactNode {
  const step = walkPlayer.use((player) => player.told);
  const shown = Math.min(step, MOST_BITS_SHOWN);
  return (
    <div className="tape">
      <h3>
        Written{' '}
        <span className="muted small">
          {shown < step && `(the last ${shown} of ${formatCount(step)}) `}and the window
        </span>
      </h3>
      <p className="bits" tabIndex={0}>
        <span className="written">{walk.read(step - shown, shown)}</span>
        <mark>{walk.read(step, walk.start.length)}</mark>
      </p>
    </div>
  );
}
