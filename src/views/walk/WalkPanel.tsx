import { randomInt } from 'd3';
import type { ReactNode } from 'react';
import type { Walk } from '../../core/joining/walk.ts';
import { walkPlayer } from '../../state/playback.ts';
import { startWalkAt, useWalk } from '../../state/walk.ts';
import { StartField } from './StartField.tsx';
import { Tape } from './Tape.tsx';
import './walk.css';
import { WalkStep } from './WalkStep.tsx';
import { WindowField } from './WindowField.tsx';

/** Ways to get elsewhere in a sequence too long to search. */
function Jumps({ walk }: { walk: Walk }): ReactNode {
  const { n } = walk.settings;
  return (
    <div className="row jumps">
      <button onClick={() => startWalkAt(Array.from({ length: n }, randomInt(2)).join(''))}>
        Random
      </button>
      <button onClick={() => startWalkAt(walk.read(walkPlayer.use.getState().step, n))}>
        From here
      </button>
    </div>
  );
}

export default function WalkPanel(): ReactNode {
  const { walk } = useWalk();
  if (!walk) return null;
  return (
    <>
      <div className="step stack" role="group" aria-label="This step">
        <WalkStep walk={walk} />
      </div>
      <Tape walk={walk} />
      <div className="walk-fields fields">
        <StartField walk={walk} />
        {walk.period ? <WindowField joining={walk.period.joining} /> : <Jumps walk={walk} />}
      </div>
    </>
  );
}
