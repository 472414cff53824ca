import { useEffect, useEffectEvent, useId, useState, type InputHTMLAttributes } from 'react';
import { InputError, orRefusal } from '../../core/text/input-error.ts';
import { isSaverPressed } from './use-saver.ts';

export interface Field {
  /** Spread these on the input. */
  input: InputHTMLAttributes<HTMLInputElement> & { value: string; 'data-typing': boolean };
  /** Spread these on a `Problem`. */
  problem: { id: string; children: string | undefined };
  /** Why the text was refused, for a view that offers more than the message. */
  error?: InputError;
  /** Whether text has been typed that is not yet applied or refused. */
  isPending: boolean;
  /** Drops what was typed, as Escape does. */
  discard: () => void;
}

/** The debounce delay: long enough that the 1 of a typed 12 is not validated, short enough to feel immediate. */
const TYPING_PAUSE_MS = 300;

interface Draft {
  text: string;
  error?: InputError;
  stage: 'typing' | 'just applied' | 'judged';
  /**
   * Identifies one edit: the same object from the first keystroke until blur. `initial` is the value before the edit.
   */
  edit: { initial: string };
  /** Whether an earlier text of this edit has been applied. */
  hasApplied?: boolean;
}

/**
 * Holds the text being typed. Once that text has been applied or refused (stage 'judged'), an outside change
 * to `source` discards it. The stage 'just applied' lets it survive the change that it caused itself.
 */
function useDraft(source: unknown): [Draft | undefined, (draft: Draft | undefined) => void] {
  const [draft, setDraft] = useState<Draft>();
  const [seen, setSeen] = useState(source);
  if (seen !== source) setSeen(source);
  if (draft?.stage === 'just applied') setDraft({ ...draft, stage: 'judged' });
  else if (seen !== source && draft?.stage === 'judged') setDraft(undefined);
  return [draft, setDraft];
}

/**
 * A text field for a value that is stored elsewhere, in `source`. At each pause in the typing, the text
 * is passed to `apply` with the same `edit` object, so that a typed 64 can replace the 6 before it. To
 * refuse the text, `apply` throws an InputError; the field then keeps the text and shows the message.
 * If the user leaves the field with refused text, the value from before the typing is applied again.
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
      // While the user is still typing, keep the text as typed instead of reformatting it.
      setDraft(isFinal ? undefined : { ...typed, stage: 'just applied', hasApplied: true });
    else if (isFinal) restore({ ...typed, error: outcome });
    // People often empty a field before they type, so a refused blank gets no message yet.
    else if (typed.text.trim() !== '') setDraft({ ...typed, error: outcome, stage: 'judged' });
  }

  const onPause = useEffectEvent((typed: Draft) => submit(typed, false));
  useEffect(() => {
    if (draft?.stage !== 'typing') return;
    const wait = (): ReturnType<typeof setTimeout> =>
      setTimeout(() => (isSaverPressed() ? (timer = wait()) : onPause(draft)), TYPING_PAUSE_MS);
    let timer = wait();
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
      // Do not reapply text that is already applied: that could disturb the click that caused this blur.
      if (isPending) submit(draft, true);
      else if (draft?.error) restore(draft);
      else discard();
    },
    onKeyDown: ({ key, currentTarget }) => {
      if (key === 'Enter') submit(withText(currentTarget.value), true);
      if (key !== 'Escape') return;
      // Restore the initial value, or an intermediate one, such as the 6 of a typed 64, would stay applied.
      if (draft && (isPending || error)) restore(draft);
      discard();
    },
  };
  return { input, problem: { id: errorId, children: error?.message }, error, isPending, discard };
}
