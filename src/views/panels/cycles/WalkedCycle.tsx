import type { ReactNode } from 'react';
import { identifyCycle } from '../../../core/registers/cycles.ts';
import { KINDS } from '../../../core/registers/kinds.ts';
import { feedbackOf } from '../../../core/settings/settings.ts';
import { counted } from '../../../core/text/notation.ts';
import type { Walk } from '../../../core/walk/walk.ts';
import { walkPlayer } from '../../../state/playback.ts';
import { Term } from '../../notation/Term.tsx';

/** Describes the cycle that the walk is in. It replaces the list when there are too many cycles to list. */
export function WalkedCycle({ walk }: { walk: Walk }): ReactNode {
  const step = walkPlayer.use((player) => player.told);
  const { kind, word, period } = identifyCycle(
    feedbackOf(walk.settings),
    walk.read(step, walk.settings.n),
  );
  return (
    <div
      className="walked-cycle reading stack"
      tabIndex={0}
      role="group"
      aria-label="The walk’s cycle"
    >
      <h3>
        The walk is in {kind === 'FSR' ? 'an' : 'a'} <span className={`chip ${kind}`}>{kind}</span>{' '}
        cycle
      </h3>
      <p className="small">
        It has {counted(period, 'state')}, and the <Term name={KINDS[kind].word} />{' '}
        <code>{word}</code>
      </p>
    </div>
  );
}
