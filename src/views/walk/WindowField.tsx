import { useState, type ReactNode } from 'react';
import type { Joining } from '../../core/joining/joining.ts';
import { counted, formatCount } from '../../core/text/notation.ts';
import { parseState } from '../../core/text/state-input.ts';
import { stateValue, type Bits } from '../../core/words/bits.ts';
import { visitState } from '../../state/walk.ts';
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

export function WindowField({ joining }: { joining: Joining }): ReactNode {
  const { n } = joining.cycles;
  const [sought, setSought] = useState('');
  const window = sought.length === n ? sought : '';

  function find(text: string): void {
    const bits = text.trim() && parseState(text, n, 'A window');
    setSought(bits);
    if (bits) visitState(stateValue(bits));
  }

  const field = useField(window, find, joining);
  return (
    <>
      <label>
        Find a window
        <input {...field.input} className="bits" inputMode="numeric" placeholder={`${n} bits`} />
      </label>
      <FieldError field={field} />
      <p className="muted small" aria-live="polite">
        {window && !field.error && <Found window={window} joining={joining} />} Positions count from
        0.
        {!window && ' Click a bead or bit to go to it.'}
      </p>
    </>
  );
}
