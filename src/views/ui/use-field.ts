import { useEffect, useEffectEvent, useId, useState, type InputHTMLAttributes } from 'react';
import { InputError } from '../../core/text/input-error.ts';

export interface Field {
  /** Spread these on the input. */
  input: InputHTMLAttributes<HTMLInputElement> & { 'data-typing': boolean };
  /** And these on a Problem. */
  problem: { id: string; children: string | undefined };
}

/** Long enough that the 1 of a typed 12 is not judged, short enough to feel immediate. */
const TYPING_PAUSE_MS = 300;

interface Draft {
  text: string;
  error?: string;
  stage: 'typing' | 'just applied' | 'judged';
}

/**
 * A text field over a value held elsewhere. What is typed goes to `apply`, which throws an
 * InputError to refuse it; the text then stays, with the message, and the value is untouched.
 * Once judged, it is dropped when `source`, the owner of the value, is changed by something else.
 */
export function useField(value: string, apply: (text: string) => void, source: unknown): Field {
  const [draft, setDraft] = useState<Draft>();
  const [seen, setSeen] = useState(source);
  const errorId = useId();
  if (seen !== source) setSeen(source);
  if (draft?.stage === 'just applied') setDraft({ ...draft, stage: 'judged' });
  else if (seen !== source && draft?.stage === 'judged') setDraft(undefined);

  function submit(text: string, isFinal: boolean): void {
    try {
      apply(text);
      // Mid-typing, the text is kept as typed rather than tidied under the caret.
      setDraft(isFinal ? undefined : { text, stage: 'just applied' });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setDraft({ text, error: error.message, stage: 'judged' });
    }
  }

  const onPause = useEffectEvent((text: string) => submit(text, false));
  useEffect(() => {
    if (draft?.stage !== 'typing' || draft.text.trim() === '') return;
    const timer = setTimeout(() => onPause(draft.text), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft]);

  const input: Field['input'] = {
    type: 'text',
    value: draft?.text ?? value,
    autoComplete: 'off',
    spellCheck: false,
    'data-typing': draft?.stage === 'typing' || draft?.error !== undefined,
    'aria-invalid': draft?.error !== undefined,
    'aria-describedby': draft?.error === undefined ? undefined : errorId,
    onChange: ({ target }) => setDraft({ text: target.value, stage: 'typing' }),
    onBlur: () => {
      // Text that has been applied is not applied again, since the click that took the focus comes next.
      if (draft?.stage === 'typing') submit(draft.text, true);
      else if (draft?.error === undefined) setDraft(undefined);
    },
    onKeyDown: ({ key, currentTarget }) => {
      if (key === 'Enter') submit(currentTarget.value, true);
      if (key === 'Escape') setDraft(undefined);
    },
  };
  return { input, problem: { id: errorId, children: draft?.error } };
}
