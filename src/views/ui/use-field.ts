import { useEffect, useEffectEvent, useId, useState, type InputHTMLAttributes } from 'react';
import { InputError, orRefusal } from '../../core/text/input-error.ts';

export interface Field {
  /** Spread these on the input. */
  input: InputHTMLAttributes<HTMLInputElement> & { 'data-typing': boolean };
  /** And these on a Problem. */
  problem: { id: string; children: string | undefined };
  /** Why the text was refused, for a view that offers more than the message. */
  error?: InputError;
  /** Whether text has been typed that is not yet applied or refused. */
  isPending: boolean;
  /** Drops what was typed, as Escape does. */
  discard: () => void;
}

/** Long enough that the 1 of a typed 12 is not judged, short enough to feel immediate. */
const TYPING_PAUSE_MS = 300;

interface Draft {
  text: string;
  error?: InputError;
  stage: 'typing' | 'just applied' | 'judged';
  /** The same object from the first key until the field is left. It holds the value before that key. */
  edit: { initial: string };
  /** Whether an earlier text of this edit has been applied. */
  hasApplied?: boolean;
}

/** What is being typed. Once judged, it is dropped when `source` is changed by anything but itself. */
function useDraft(source: unknown): [Draft | undefined, (draft: Draft | undefined) => void] {
  const [draft, setDraft] = useState<Draft>();
  const [seen, setSeen] = useState(source);
  if (seen !== source) setSeen(source);
  if (draft?.stage === 'just applied') setDraft({ ...draft, stage: 'judged' });
  else if (seen !== source && draft?.stage === 'judged') setDraft(undefined);
  return [draft, setDraft];
}

/**
 * A text field over a value held elsewhere, in `source`. The text goes to `apply` at each pause in
 * the typing, always with the same `edit`, so that a typed 64 can replace the 6 before it. `apply`
 * throws an InputError to refuse the text, which then stays, with the message. If the user leaves
 * the field with refused text, the value from before the typing is applied again.
 */
export function useField(
  value: string,
  apply: (text: string, edit: object) => void,
  source: unknown,
): Field {
  const [draft, setDraft] = useDraft(source);
  const errorId = useId();
  const error = draft?.error;
  const isPending = draft?.stage === 'typing';
  const discard = (): void => setDraft(undefined);
  const withText = (text: string): Draft => ({
    text,
    stage: 'typing',
    edit: draft?.edit ?? { initial: value },
    hasApplied: draft?.hasApplied,
  });

  function restore(typed: Draft): void {
    if (typed.hasApplied) orRefusal(() => apply(typed.edit.initial, typed.edit));
    setDraft({ ...typed, hasApplied: false, stage: 'just applied' });
  }

  function submit(typed: Draft, isFinal: boolean): void {
    const outcome = orRefusal(() => apply(typed.text, typed.edit));
    if (!(outcome instanceof InputError))
      // Mid-typing, the text is kept as typed rather than tidied under the caret.
      setDraft(isFinal ? undefined : { ...typed, stage: 'just applied', hasApplied: true });
    else if (isFinal) restore({ ...typed, error: outcome });
    // People often empty a field before they type, so a refused blank gets no message yet.
    else if (typed.text.trim() !== '') setDraft({ ...typed, error: outcome, stage: 'judged' });
  }

  const onPause = useEffectEvent((typed: Draft) => submit(typed, false));
  useEffect(() => {
    if (draft?.stage !== 'typing') return;
    const timer = setTimeout(() => onPause(draft), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft]);

  const input: Field['input'] = {
    type: 'text',
    value: draft?.text ?? value,
    autoComplete: 'off',
    spellCheck: false,
    'data-typing': isPending || error !== undefined,
    'aria-invalid': error !== undefined,
    'aria-describedby': error === undefined ? undefined : errorId,
    onChange: ({ target }) => setDraft(withText(target.value)),
    onBlur: () => {
      // Text that has been applied is not applied again, since the click that took the focus comes next.
      if (isPending) submit(draft, true);
      else if (draft?.error) restore(draft);
      else discard();
    },
    onKeyDown: ({ key, currentTarget }) => {
      if (key === 'Enter') submit(withText(currentTarget.value), true);
      if (key !== 'Escape') return;
      // Otherwise a value that was only passed on the way would stay.
      if (draft && (isPending || error)) restore(draft);
      discard();
    },
  };
  return { input, problem: { id: errorId, children: error?.message }, error, isPending, discard };
}
