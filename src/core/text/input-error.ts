/** Input that cannot be used. The message names the cause and the fix, and is fit to show. */
export class InputError extends Error {
  override name = 'InputError';
}

const QUOTED_LENGTH = 40;

/** A user's text as it appears in a message: quoted, on one line, and short. */
export function quote(text: string, longest = QUOTED_LENGTH): string {
  const line = text.trim().replace(/[\s\p{Cc}]+/gu, ' ');
  if (line === '') return 'a blank';
  return `“${line.length > longest ? `${line.slice(0, longest)}…` : line}”`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The value, or the InputError that was thrown instead. */
export function orRefusal<T>(make: () => T): T | InputError {
  try {
    return make();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
