import { useState } from 'react';
import { useKept } from '../../ui/use-kept.ts';

/** Whether a stored value is one that the exercise could have given. Another release may have stored it. */
type Check<T> = (value: unknown) => value is T;

export const oneOf =
  <T>(values: readonly T[]): Check<T> =>
  (value): value is T =>
    values.includes(value as T);

export const listOf =
  <T>(isItem: Check<T>, least = 0): Check<T[]> =>
  (value): value is T[] =>
    Array.isArray(value) && value.length >= least && value.every(isItem);

export const bitsOf =
  (length: number): Check<string> =>
  (value): value is string =>
    typeof value === 'string' && value.length === length && !/[^01]/.test(value);

export const isWhole = (value: unknown): value is number => Number.isSafeInteger(value);
export const isBoolean = oneOf([false, true]);

function read(key: string): unknown {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? 'null');
  } catch {
    return undefined;
  }
}

/**
 * Like `useKept`, but the value outlasts a reload too. It is in session storage, so that a new tab, or the next
 * learner at this computer, starts afresh.
 */
export function useAnswer<T, Initial = T>(
  name: string,
  initial: Initial,
  fits: Check<T>,
): [T | Initial, (value: T) => void] {
  const key = `debruijn-lab:lesson:${name}`;
  const [stored] = useState(() => read(key));
  const [value, keep] = useKept<T | Initial>(key, fits(stored) ? stored : initial);
  function store(next: T): void {
    keep(next);
    try {
      sessionStorage.setItem(key, JSON.stringify(next));
    } catch {
      // If storage is blocked, the answer lasts until the page is reloaded.
    }
  }
  return [value, store];
}
