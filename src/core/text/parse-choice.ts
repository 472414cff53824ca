import { InputError, quote } from './input-error.ts';

/** Reads one of a few lower-case words. `subject` begins the message that refuses any other. */
export function parseChoice<T extends string>(
  choices: readonly T[],
  text: string,
  subject: string,
): T {
  const choice = choices.find((each) => each === text.trim().toLowerCase());
  if (choice) return choice;
  throw new InputError(`${subject} must be one of ${choices.join(', ')}, not ${quote(text)}.`);
}
