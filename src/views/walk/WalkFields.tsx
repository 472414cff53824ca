import { useState, type ReactNode } from 'react';
import { stateValue, type Bits } from '../../core/bits.ts';
import type { Joining } from '../../core/joining.ts';
import { counted, formatCount } from '../../core/notation.ts';
import { parseState } from '../../core/state-input.ts';
import type { Walk } from '../../core/walk.ts';
import { startWalkAt, visitState } from '../../state/walk.ts';
import { FieldError } from '../shared/FieldError.tsx';
import { useField } from '../shared/use-field.ts';

function Found({ window, joining }: { window: Bits; joining: Joining }): ReactNode {
  const position = joining.positionOf[stateValue(window)];
  const wrapped = position + window.length - joining.bits.length;
  if (wrapped <= 0) return `It starts at position ${formatCount(position)}.`;
  return (
    <>
      It starts at position {formatCount(position)} and wraps round the end:{' '}
      <code>{window.slice(0, -wrapped)}</code>, then the first {counted(wrapped, 'bit')},{' '}
      <code>{window.slice(-wrapped)}</code>.
    </>
  );
}

export function WalkFields({ walk, joining }: { walk: Walk; joining: Joining }): ReactNode {
  const n = walk.start.length;
  const [sought, setSought] = useState('');
  const window = sought.length === n ? sought : '';

  function startAt(text: string): void {
    const state = parseState(text, n, 'The start state');
    if (state !== walk.start) startWalkAt(state);
  }

  function find(text: string): void {
    const bits = text.trim() && parseState(text, n, 'A window');
    setSought(bits);
    if (bits) visitState(stateValue(bits));
  }

  const start = useField(walk.start, startAt, walk);
  const search = useField(window, find, walk);
  return (
    <div className="walk-fields fields">
      <label>
        Start state
        <input {...start.input} className="bits" inputMode="numeric" />
      </label>
      <label>
        Find a window
        <input {...search.input} className="bits" inputMode="numeric" placeholder={`${n} bits`} />
      </label>
      <FieldError field={start} />
      <FieldError field={search} />
      <p className="muted small" aria-live="polite">
        {window && !search.error && <Found window={window} joining={joining} />} Positions count
        from 0.
        {!window && ' Click a bead or bit to go to it.'}
      </p>
    </div>
  );
}
