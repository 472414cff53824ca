import { InputError, orRefusal } from '../text/input-error.ts';
import type { Notation } from '../text/notation.ts';
import type { Feedback } from './feedback.ts';

/** A shift register as the user wrote it. It may be for one n or for many. */
export interface Register {
  /** A name in lower case, such as `prr`, or what was typed, such as `(1+x)^n` or `prbs7`. */
  text: string;
  /** Set if it is one of the five named registers: "PRR". */
  name?: string;
  /** The only n that it is for, if its spelling fixes one: 7 for `prbs7` or `x^7+x+1`. */
  order?: number;
  /** Set if a power or a cell depends on n, as in `c0+c[n-1]`. It is the text in the markup of notation.ts. */
  formulaInN?: Notation;
  /** Its feedback at this n. If it has none there, throws a `NoFeedback` that says why. */
  at(n: number): Feedback;
}

/** It exists at every n. */
export interface NamedRegister extends Register {
  name: string;
  title: string;
  formula: Notation;
}

/** Stands for n while a text without n, such as `x^7+x+1`, is worked out. */
export const NO_ORDER = 0;

/** The register does not exist at this n. The message is the reason and then the fix. */
export class NoFeedback extends InputError {
  readonly reason: string;

  /** `cause` ends a sentence that starts "At n = 6". */
  constructor(n: number, cause: string, fix: string) {
    const reason = `${n === NO_ORDER ? 'As written,' : `At n = ${n}`} ${cause}.`;
    super(`${reason} ${fix}`);
    this.reason = reason;
  }
}

/** Why the register does not exist at this n, or undefined if it does. */
export function whyMissing(register: Register, n: number): string | undefined {
  const feedback = orRefusal(() => register.at(n));
  return feedback instanceof NoFeedback ? feedback.reason : undefined;
}

/** In a table with a row for each n, it stands where the register does not exist. */
export interface MissingRow {
  n: number;
  /** The reason, as a sentence. */
  missing: string;
}
