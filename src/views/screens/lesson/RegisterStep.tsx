import { range } from 'd3';
import { useState, type ReactNode } from 'react';
import { PRR } from '../../../core/registers/named.ts';
import type { Notation } from '../../../core/text/notation.ts';
import { complement, stateBits } from '../../../core/words/bits.ts';
import { useElapsed } from '../../drawing/use-morph.ts';
import { RegisterDiagram } from '../../notation/RegisterDiagram.tsx';
import { Board } from './Board.tsx';
import { Exercise } from './Exercise.tsx';
import { APART, ringAt } from './rings.ts';
import { listOf, oneOf, useAnswer } from './use-answer.ts';

const FIRST_STATE = 0b0010;
const TICK_MS = 380;
const CELL_NAMES = ['first', 'second', '', 'last'];

/** The states that the register passes through on its way round a ring, and back to the first. */
function lapFrom(first: number): number[] {
  const lap = [first];
  for (let ticks = ringAt(first).states.length; ticks > 0; ticks--)
    lap.push(APART.next[lap.at(-1)!]);
  return lap;
}

function describeRing(state: number): Notation {
  const { isGrey, word } = ringAt(state);
  return isGrey
    ? `This grey one repeats \`${word}\`.`
    : `This blue one has \`${word}\` then \`${complement(word)}\`.`;
}

export function RegisterStep(): ReactNode {
  const [path, setPath] = useAnswer('register path', [FIRST_STATE], listOf(oneOf(range(16)), 1));
  // A lap is added to the path at once, and then shown a tick at a time.
  const [lap, setLap] = useState<{ ticks: number; milliseconds: number }>();
  const unshown = Math.ceil((1 - useElapsed(lap)) * (lap?.ticks ?? 0));
  const seen = path.slice(0, path.length - unshown);
  const state = seen.at(-1)!;
  const known = new Set(seen);
  const isBack = seen.indexOf(state) < seen.length - 1;
  const hasRing = known.size < seen.length;
  const unseen = [...APART.next.keys()].find((each) => !path.includes(each));
  const isDone = unseen === undefined && unshown === 0;

  function runFrom(first: number): void {
    const states = lapFrom(first);
    setPath([...path, ...states]);
    setLap({ ticks: states.length - 1, milliseconds: TICK_MS * (states.length - 1) });
  }
  function tick(): void {
    setLap(undefined);
    setPath([...path, APART.next[path.at(-1)!]]);
  }

  return (
    <Exercise
      idea="A register holds some bits: its state. Each tick drops the first, and appends the XOR of the first, second and last: 1 if they hold an odd number of 1s."
      task={hasRing ? 'Click blank beads to start from there.' : 'Tick until the state comes back.'}
      feedback={
        isDone
          ? 'Six short cycles: four grey and two blue. We need one cycle of all 16 states.'
          : isBack
            ? `The states on the way form a cycle, drawn as a ring. ${describeRing(state)}`
            : undefined
      }
      isDone={isDone}
      figure={
        <Board
          swapped={APART}
          known={known}
          state={state}
          also="token"
          onChoose={runFrom}
          picksRings
          hint={(pointed) =>
            pointed === undefined
              ? 'Each bead shows the first bit of one state.'
              : `Start the register from \`${stateBits(pointed, 4)}\`.`
          }
        />
      }
      diagram={
        <RegisterDiagram feedback={PRR.at(4)} state={stateBits(state, 4)} names={CELL_NAMES} />
      }
    >
      <button className={hasRing ? undefined : 'primary'} onClick={tick}>
        Tick
      </button>
      <button
        aria-disabled={unseen === undefined}
        onClick={() => unseen === undefined || runFrom(unseen)}
      >
        Next cycle
      </button>
    </Exercise>
  );
}
