import type { ReactNode } from 'react';
import { hasSurroundings, writeSettings } from '../../../core/settings/settings.ts';
import { crossedBy } from '../../../core/walk/surroundings.ts';
import { positionAfter, type Walk } from '../../../core/walk/walk.ts';
import { startWalkAt, startWalkAtRandom } from '../../../state/actions/walk.ts';
import { walkPlayer } from '../../../state/playback.ts';
import { useResult } from '../../../state/result.ts';
import { PositionFields } from './PositionFields.tsx';
import { StartField } from './StartField.tsx';
import { Tape } from './Tape.tsx';
import './walk.css';
import { WalkStep } from './WalkStep.tsx';

/** Buttons that restart the walk elsewhere, for a sequence too long to hold in memory. */
function Jumps({ walk }: { walk: Walk }): ReactNode {
  const { n } = walk.settings;
  function goOn(): void {
    const { step } = walkPlayer.use.getState();
    startWalkAt(walk.read(step, n), {
      position: positionAfter(walk, step),
      crossed: hasSurroundings(walk.settings) ? crossedBy(walk)(step) : undefined,
    });
  }
  return (
    <div className="row jumps">
      <button onClick={startWalkAtRandom}>Random</button>
      <button onClick={goOn}>From here</button>
    </div>
  );
}

export default function WalkPanel(): ReactNode {
  const { walk } = useResult();
  if (!walk) return null;
  return (
    <>
      <div className="step stack" role="group" aria-label="This step">
        <WalkStep walk={walk} />
      </div>

      <div className="walk-fields fields">
        <StartField walk={walk} />
        {!walk.period && <Jumps walk={walk} />}
        <PositionFields
          key={JSON.stringify(writeSettings(walk.settings))}
          settings={walk.settings}
        />
      </div>
      <Tape walk={walk} />
    </>
  );
}
