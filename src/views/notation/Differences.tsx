import { useState, type ReactNode } from 'react';
import { feedbackBit } from '../../core/registers/feedback.ts';
import { PRR } from '../../core/registers/named.ts';
import { counted } from '../../core/text/notation.ts';
import { complement, countOnes, labelOf, type Bits } from '../../core/words/bits.ts';
import { differencesOf } from '../../core/words/differences.ts';
import { DifferenceTrack } from './DifferenceTrack.tsx';
import './differences.css';
import './symbols.css';

interface Props {
  /** The first state shown. Up to 8 bits fit a narrow column. */
  start: Bits;
  /** Called after each tick. `ticks` counts from the start, or from the last bit that the user changed. */
  onTick?: (state: Bits, ticks: number) => void;
}

/** Why the PRR has two kinds of cycle: a tick only rotates the differences between a state's bits. */
export function Differences({ start, onTick }: Props): ReactNode {
  const [path, setPath] = useState([start]);
  const ticks = path.length - 1;
  const state = path[ticks];
  const differences = differencesOf(state);
  const unequal = countOnes(differences);
  const isEven = unequal % 2 === 0;
  const kind = isEven ? 'PCR' : 'CCR';

  // A lap is one full turn of the differences. A finished lap stays in view until the next tick.
  const lap = differences.length;
  const done = ticks === 0 ? 0 : ((ticks - 1) % lap) + 1;
  const from = path[ticks - done];

  function tick(): void {
    const next = `${labelOf(state)}${feedbackBit(PRR.at(state.length), state)}`;
    setPath([...path, next]);
    onTick?.(next, ticks + 1);
  }
  function complementBit(i: number): void {
    setPath([state.slice(0, i) + complement(state[i]) + state.slice(i + 1)]);
  }

  return (
    <div
      className={`differences ${kind}`}
      role="group"
      aria-label="A state and its differences"
      data-ticked={ticks > 0}
    >
      <div className="differences-state">
        {Array.from(state, (bit, i) => (
          <button
            key={i}
            aria-label={`Bit ${i + 1} is ${bit}. Change it`}
            onClick={() => complementBit(i)}
          >
            {/* A new key restarts the animation, while the button keeps the focus. */}
            <span
              key={ticks}
              className="bits"
              data-starts-run={bit !== state[i - 1]}
              data-ends-run={bit !== state[i + 1]}
            >
              {bit}
            </span>
          </button>
        ))}
      </div>
      <DifferenceTrack key={ticks} differences={differences} />
      <div className="row">
        <button className="primary" onClick={tick}>
          Tick
        </button>
        <span className="differences-lap" aria-hidden>
          {Array.from(differences, (_, i) => (
            <i key={i} data-done={i < done} />
          ))}
        </span>
        <span className="muted small push">or click a bit</span>
      </div>
      <div className="differences-facts" role="status">
        <span className="visually-hidden">
          {ticks > 0 && `Tick ${done} of ${lap}. `}The state is {[...state].join(' ')}.
        </span>
        <p>
          Neighbours differ in <b>{counted(unequal, 'place')}</b>, which makes{' '}
          {counted(unequal + 1, 'run')}.
        </p>
        <p data-reached={done === lap}>
          {unequal} is <b>{isEven ? 'even' : 'odd'}</b>, so {lap} ticks turn <code>{from}</code>{' '}
          into <code className="differences-goal">{isEven ? from : complement(from)}</code>,{' '}
          {isEven ? 'the same state' : 'its complement'}: a <span className="chip">{kind}</span>{' '}
          cycle.
        </p>
      </div>
    </div>
  );
}
