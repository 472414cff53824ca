import { Minus, Plus } from 'lucide-react';
import type { InputHTMLAttributes, KeyboardEvent, ReactNode } from 'react';
import { IconButton } from './IconButton.tsx';

interface Props {
  input: InputHTMLAttributes<HTMLInputElement>;
  labels: [down: string, up: string];
  onStep: (by: -1 | 1) => void;
  /** Set when the value is at its minimum (−1) or its maximum (1). */
  stuck?: -1 | 1;
}

/** A field between − and + buttons. It is a text input, because a number input does not report invalid text. */
export function Stepper({ input, labels: [down, up], onStep, stuck }: Props): ReactNode {
  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return input.onKeyDown?.(event);
    event.preventDefault();
    const by = event.key === 'ArrowUp' ? 1 : -1;
    if (by !== stuck) onStep(by);
  }

  return (
    <div className="stepper">
      <IconButton icon={Minus} label={down} idle={stuck === -1} onClick={() => onStep(-1)} />
      <input {...input} onKeyDown={onKeyDown} />
      <IconButton icon={Plus} label={up} idle={stuck === 1} onClick={() => onStep(1)} />
    </div>
  );
}
