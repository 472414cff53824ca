/**
 * Buttons that save or copy. A click first applies what is being typed, and waits for the result. While a field has an
 * error, the click saves nothing and highlights that error.
 */

import {
  createContext,
  use,
  useLayoutEffect,
  useSyncExternalStore,
  type ButtonHTMLAttributes,
} from 'react';

const saving = {
  /** The name of the button whose click is waiting. It is not the element, since applying typed text may remount that. */
  asked: undefined as string | undefined,
  /** How many fields are having their text checked in the worker. */
  checks: 0,
};

const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function update(changes: Partial<typeof saving>): void {
  Object.assign(saving, changes);
  listeners.forEach((listener) => listener());
}

let isPressed = false;

/** Fields do not apply their text while this is true, since the button could move from under the pointer. */
export const isSaverPressed = (): boolean => isPressed;

function press(): void {
  isPressed = true;
  const released = new AbortController();
  function release(): void {
    isPressed = false;
    released.abort();
  }
  for (const type of ['pointerup', 'pointercancel', 'blur'])
    addEventListener(type, release, { signal: released.signal });
}

const forget = (): void => update({ asked: undefined });

function ask(name: string): void {
  update({ asked: name });
  // If the user goes on to something else, a file that arrives later would be a surprise.
  for (const type of ['pointerdown', 'input', 'keydown', 'popstate'])
    addEventListener(type, forget, { capture: true, once: true });
}

/**
 * The first visible match. While a dialog is open, only what is in it counts. What is in a popover always counts, since
 * the browser hides a popover just before a click outside it.
 */
function findShown(selector: string): HTMLElement | undefined {
  const matches = (
    document.querySelector('dialog[open]') ?? document
  ).querySelectorAll<HTMLElement>(selector);
  return [...matches].find(
    (element) => element.getClientRects().length > 0 || element.closest('.popover'),
  );
}

const INVALID_FIELD = '[aria-invalid=true]';
/** A failed search changes nothing that a dialog shows, so it does not keep one from opening. */
const INVALID_SETTING = `${INVALID_FIELD}:not([enterkeyhint=search])`;

/** Focuses the field, if the error belongs to one, and flashes a ring round the message. */
function highlightError(field?: HTMLElement): void {
  field?.closest<HTMLElement>('.popover')?.togglePopover?.(true);
  field?.focus();
  const message =
    document.getElementById(field?.getAttribute('aria-describedby') ?? '') ??
    findShown('.error') ??
    field;
  message?.scrollIntoView({ block: 'nearest' });
  message?.animate({ boxShadow: ['0 0 0 5px var(--bad)', '0 0 0 5px transparent'] }, 900);
}

/** For a field whose text is checked in the worker. Saving waits until `isChecking` is false. */
export function useHoldsSaving(isChecking: boolean): void {
  useLayoutEffect(() => {
    if (!isChecking) return;
    update({ checks: saving.checks + 1 });
    return () => update({ checks: saving.checks - 1 });
  }, [isChecking]);
}

export interface Readiness {
  /** What it saves is still being made. A click waits for that. */
  isWaiting?: boolean;
  /** It has nothing to save, and looks disabled. A click highlights the message that says why, if there is one. */
  isRefused?: boolean;
}

/** The title of the dialog that a button is in. It tells the button from one with the same name behind the dialog. */
export const DialogTitle = createContext('');

/** Returns the props for a button. `label` must differ from those of the other such buttons in its dialog or screen. */
export function useSaver(
  label: string,
  save: () => void,
  { isWaiting, isRefused, opensDialog }: Readiness & { opensDialog: boolean },
): ButtonHTMLAttributes<HTMLButtonElement> {
  const name = `${use(DialogTitle)}: ${label}`;
  const invalid = opensDialog ? INVALID_SETTING : INVALID_FIELD;
  const isAsked = useSyncExternalStore(subscribe, () => saving.asked === name);
  const isHeld = useSyncExternalStore(subscribe, () => isAsked && saving.checks > 0);
  // A layout effect runs within the click, which browsers require for copying.
  useLayoutEffect(() => {
    if (saving.asked !== name) return;
    const field = findShown(invalid);
    if (!field && (isHeld || (isWaiting && !isRefused))) return;
    forget();
    if (field || isRefused) highlightError(field);
    else save();
  });
  return {
    'aria-disabled': isRefused || undefined,
    'aria-busy': isAsked || undefined,
    onPointerDown: press,
    // A field that loses the focus applies its text, or goes back to its old value. Neither may happen before the click.
    onMouseDown: (event) => findShown('[data-typing=true]') && event.preventDefault(),
    onClick(event) {
      // Enter in a form clicks its submit button. The form itself is never submitted.
      event.preventDefault();
      if (!findShown(invalid)) event.currentTarget.focus();
      ask(name);
    },
  };
}
