import { range } from 'd3';
import type { ReactNode } from 'react';
import { counted } from '../../../core/text/notation.ts';
import { complement, stateBits } from '../../../core/words/bits.ts';
import { useKept } from '../../ui/use-kept.ts';
import { Exercise } from './Exercise.tsx';
import { flipHint } from './flip-hint.ts';
import { turned, Wheel } from './Wheel.tsx';

const PATTERNS = range(8).map((value) => stateBits(value, 3));

export function FlipStep(): ReactNode {
  const [bits, setBits] = useKept('flipped bits', '00001111');
  const windows = PATTERNS.map((_, place) => turned(bits, place).slice(0, 3));
  const missing = PATTERNS.filter((pattern) => !windows.includes(pattern)).length;
  const flip = (place: number): void =>
    setBits(bits.slice(0, place) + complement(bits[place]) + bits.slice(place + 1));
  return (
    <Exercise
      idea="Read three bits clockwise from each bead. The list inside counts how often each of the eight possible patterns appears."
      task="Click beads to flip them, until every pattern appears exactly once."
      feedback={
        missing === 0
          ? 'That is a de Bruijn sequence. Trial and error works for eight bits, but a million bits need a method.'
          : `${counted(missing, 'pattern')} missing. ${flipHint(bits)}`
      }
      isDone={missing === 0}
      figure={
        <Wheel bits={bits} onChoose={flip}>
          <ul className="patterns" aria-label="How often each pattern appears">
            {PATTERNS.map((pattern) => {
              const count = windows.filter((window) => window === pattern).length;
              return (
                <li key={pattern} data-count={Math.min(2, count)}>
                  <span className="bits">{pattern}</span> ×{count}
                </li>
              );
            })}
          </ul>
        </Wheel>
      }
    />
  );
}
