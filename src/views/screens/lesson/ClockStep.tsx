import { useState, type ReactNode } from 'react';
import { applySwaps } from '../../../core/edits/by-hand.ts';
import { PRR } from '../../../core/registers/named.ts';
import { counted } from '../../../core/text/notation.ts';
import { stateBits } from '../../../core/words/bits.ts';
import { RegisterDiagram } from '../../notation/RegisterDiagram.tsx';
import { Board } from './Board.tsx';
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
      idea="These four bits are a state. Each tick drops the first, and appends 1 if the shaded cells hold an odd number of ones, otherwise 0."
      task="Tick until it repeats, then start elsewhere. Find every ring."
      feedback={
        isDone
          ? 'Six short rings, or cycles. Grey ones repeat three bits (001 001); blue ones flip them (000 111). We need one ring.'
          : isBack
            ? `Back already, after ${ticks}: a short ring. ${16 - known.size} of the 16 states are still unseen.`
            : undefined
      }
      isDone={isDone}
      figure={
        <Board swapped={APART} known={known} state={isDone ? undefined : state} also="token" />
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
