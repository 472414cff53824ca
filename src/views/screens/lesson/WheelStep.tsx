import type { ReactNode } from 'react';
import { applySwaps, sequenceOf } from '../../../core/edits/by-hand.ts';
import { labelsOf } from '../../../core/joining/joining.ts';
import { joinCycles } from '../../../core/joining/run-rule.ts';
import { PRR } from '../../../core/registers/named.ts';
import { FIGURE_1 } from '../../../core/settings/settings.ts';
import { Exercise } from './Exercise.tsx';
import { isWhole, useAnswer } from './use-answer.ts';
import { TurnButtons, turned, Wheel } from './Wheel.tsx';

const WHEEL = sequenceOf(applySwaps(PRR.at(4), labelsOf(joinCycles({ ...FIGURE_1, n: 4 }))))!;
const SOUGHT = turned(WHEEL, 5).slice(0, 4);

export function WheelStep(): ReactNode {
  const [turn, setTurn] = useAnswer('wheel turn', 0, isWhole);
  const window = turned(WHEEL, turn).slice(0, 4);
  const angle = (360 * (WHEEL + WHEEL).indexOf(window)) / WHEEL.length;
  const isDone = window === SOUGHT;
  return (
    <Exercise
      idea="A sensor sees just four bits of this wheel. Each stretch of four appears only once, so it gives the angle. Such a loop is a de Bruijn sequence. Robots, digital pens and card tricks use them."
      task={`Turn the wheel until the sensor reads \`${SOUGHT}\`.`}
      feedback={
        isDone
          ? `Only ${angle}° shows \`${SOUGHT}\`. All 16 patterns of four bits appear, once each.`
          : undefined
      }
      isDone={isDone}
      figure={
        <Wheel bits={WHEEL} turn={turn} onTurn={setTurn} framed={4}>
          <p aria-live="polite">
            <b className="bits">{window}</b> means {angle}°
          </p>
        </Wheel>
      }
    >
      <TurnButtons turn={turn} onTurn={setTurn} />
    </Exercise>
  );
}
