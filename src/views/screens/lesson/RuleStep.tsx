import { useState, type ReactNode } from 'react';
import { PRR } from '../../../core/registers/named.ts';
import { explain, nextBit } from '../../../core/rules/rule.ts';
import { sala } from '../../../core/rules/sala.ts';
import { ruleOf } from '../../../core/settings/settings.ts';
import { labelOf } from '../../../core/words/bits.ts';
import { RegisterDiagram } from '../../notation/RegisterDiagram.tsx';
import { WorkingLines } from '../../notation/WorkingLines.tsx';
import { Exercise } from './Exercise.tsx';
import { turned, Wheel } from './Wheel.tsx';

const RULE = ruleOf({ n: 6, rule: sala.id, k: 0n, picks: [] });
/** All end in 1, where Sala's rule asks for a necklace alone. */
const STATES = ['100011', '010011', '001101', '101011'];

export function RuleStep(): ReactNode {
  const [round, setRound] = useState(0);
  const [answer, setAnswer] = useState<boolean>();
  const [turn, setTurn] = useState(0);
  const state = STATES[round];
  const label = labelOf(state);
  const working = explain(RULE, label);
  const isRight = answer === working.swaps;
  const isDone = isRight && round === STATES.length - 1;

  function goOn(): void {
    setRound(round + 1);
    setAnswer(undefined);
    setTurn(0);
  }
  let feedback: string | undefined;
  if (isDone)
    feedback =
      'No map, no memory. Blue rings are tested likewise. Each swap leads to a ring of smaller states, so no loop forms.';
  else if (answer !== undefined)
    feedback = isRight
      ? `Right: ${answer ? 'flip, and cross to another ring' : 'keep, and stay on this ring'}.`
      : 'Not so. See the working, and try again.';
  return (
    <Exercise
      idea="Drop a six-bit state’s first bit, leaving u. Conjugates share u, so flipping their incoming bits swaps them. Flip if u is a necklace."
      task={`State ${round + 1} of ${STATES.length} is \`${state}\`, so u is \`${label}\`. Keep or flip?`}
      feedback={feedback}
      isDone={isDone}
      figure={
        <Wheel key={round} bits={label} turn={turn} onTurn={setTurn} framed={1}>
          <p>
            {turned(label, turn) === label ? 'u is' : 'Turned:'}{' '}
            <b className="bits">{turned(label, turn)}</b>
            <small>Drag to try other turns</small>
          </p>
        </Wheel>
      }
    >
      <div className="row">
        <button aria-pressed={answer === false} onClick={() => setAnswer(false)}>
          Keep
        </button>
        <button aria-pressed={answer === true} onClick={() => setAnswer(true)}>
          Flip
        </button>
        {!isDone && (
          <button
            className={isRight ? 'primary' : undefined}
            aria-disabled={!isRight}
            onClick={isRight ? goOn : undefined}
          >
            Next state
          </button>
        )}
      </div>
      {answer !== undefined && (
        <>
          <WorkingLines working={working} />
          <RegisterDiagram register={PRR} state={state} incoming={nextBit(RULE, state)} />
        </>
      )}
    </Exercise>
  );
}
