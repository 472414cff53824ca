import { useState, type ReactNode } from 'react';
import { applySwaps } from '../../core/joining/by-hand.ts';
import { PRR } from '../../core/registers/named.ts';
import { counted } from '../../core/text/notation.ts';
import { stateBits } from '../../core/words/bits.ts';
import { Board } from '../hand/Board.tsx';
import { RegisterDiagram } from '../walk/RegisterDiagram.tsx';
import { Exercise } from './Exercise.tsx';

const APART = applySwaps(PRR, 4, []);

export function ClockStep(): ReactNode {
  const [seen, setSeen] = useState([0b0010]);
  const state = seen[seen.length - 1];
  const known = new Set(seen);
  const isBack = seen.indexOf(state) < seen.length - 1;
  const unseen = [...APART.next.keys()].find((each) => !known.has(each));
  const isDone = isBack && unseen === undefined;
  const bits = stateBits(state, 4);
  const ticks = counted(APART.rings[APART.ringOf[state]].length, 'tick');
  return (
    <Exercise
      idea="This register holds four bits, its state. Each tick drops the first bit and appends a new one, worked out from the shaded cells."
      task="Tick until it repeats, then start elsewhere. Find all its cycles."
      feedback={
        isDone
          ? 'Six short cycles, not one long one. Grey ones repeat three bits; blue ones repeat them flipped. We must join them.'
          : isBack
            ? `Back already, after ${ticks}: a short cycle. ${16 - known.size} of the 16 states are still unseen.`
            : undefined
      }
      isDone={isDone}
      figure={
        <Board
          swapped={APART}
          known={known}
          state={isDone ? undefined : state}
          marksConjugate={false}
        />
      }
    >
      <RegisterDiagram register={PRR} state={bits} />
      <div className="row">
        <button
          className={isDone ? undefined : 'primary'}
          onClick={() =>
            setSeen(isDone ? [0b0010] : [...seen, isBack ? unseen! : APART.next[state]])
          }
        >
          {isDone ? 'Again' : isBack ? 'Start elsewhere' : 'Tick'}
        </button>
      </div>
    </Exercise>
  );
}
