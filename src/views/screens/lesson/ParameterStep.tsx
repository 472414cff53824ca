import { range } from 'd3';
import { useMemo, type ReactNode } from 'react';
import { joinCycles } from '../../../core/joining/run-rule.ts';
import { FIGURE_1 } from '../../../core/settings/settings.ts';
import { shiftPeriod } from '../../../core/words/counting.ts';
import { KIND_LOOKS } from '../../drawing/shapes.ts';
import { movedOverlay } from '../../pictures/tree/difference-marks.ts';
import { Exercise } from './Exercise.tsx';
import { TreeFigure } from './TreeFigure.tsx';
import { cycleOfWord, lessonLayout, swapOnRing } from './trees.ts';
import { listOf, oneOf, useAnswer } from './use-answer.ts';
import { Wheel } from './Wheel.tsx';

/** Each 0 of this ring leads to a different blue ring. */
const WORD = '00101';
const PERIOD = Number(shiftPeriod(FIGURE_1.n));

const LAYOUT = lessonLayout(joinCycles(FIGURE_1));

export function ParameterStep(): ReactNode {
  const [ks, setKs] = useAnswer('k and the k before', [0], listOf(oneOf(range(PERIOD)), 1));
  const [answer, setAnswer] = useAnswer('k answer', undefined, oneOf(['PCR', 'CCR']));
  const [joining, before] = useMemo(
    () => ks.map((k) => joinCycles({ ...FIGURE_1, k: BigInt(k) })),
    [ks],
  );
  const [k] = ks;
  const isDone = answer === 'PCR' && before !== undefined;
  return (
    <Exercise
      idea="The paper names one such rule Υ_{2}. Its number k picks the 0 at which each grey cycle swaps. On P_{4}, k = 0 picks the necklace’s start, on top. Adding 1 picks the next 0 anticlockwise."
      task="Change k. Which colour’s arrows move?"
      feedback={
        isDone
          ? 'Only arrows from grey cycles change: a blue cycle has no choice. Each k gives another tree and another sequence.'
          : answer && 'Change k, and look at the tails of the orange arrows.'
      }
      isDone={isDone}
      figure={
        <TreeFigure
          joining={joining}
          layout={LAYOUT}
          overlay={before && movedOverlay(joining, before)}
          marked={cycleOfWord(WORD)}
        />
      }
      diagram={<Wheel bits={WORD} look={KIND_LOOKS.PCR} {...swapOnRing(joining, WORD)} />}
    >
      <button
        className={isDone ? undefined : 'primary'}
        onClick={() => setKs([(k + 1) % PERIOD, k])}
      >
        Change k, now {k}
      </button>
      <div className="answers">
        <button aria-pressed={answer === 'PCR'} onClick={() => setAnswer('PCR')}>
          Grey
        </button>
        <button aria-pressed={answer === 'CCR'} onClick={() => setAnswer('CCR')}>
          Blue
        </button>
      </div>
    </Exercise>
  );
}
