import { InputError } from '../../text/input-error.ts';
import type { Register } from '../register.ts';
import { adviceOn } from './advice.ts';
import { refuseAmbiguous } from './ambiguous.ts';
import { findNamed, findRegister, parseLinear } from './find-register.ts';
import { isPolynomial } from './polynomial.ts';
import { parseRecurrence } from './recurrence.ts';
import { compact, tidy } from './tidy.ts';

/**
 * Reads a register as a person typed it. Text that is faulty at every n is refused here, and the rest by `at`.
 * `hint` is the n to suggest if the text is ambiguous.
 */
export function parseRegister(written: string, hint?: number): Register {
  const text = written.trim().replace(/\s+/g, ' ');
  try {
    if (!findNamed(text) && !parseLinear(text)) refuseAmbiguous(text, tidy(text), hint);
    return findRegister(text);
  } catch (error) {
    const advice = adviceOn(text);
    throw advice && error instanceof InputError
      ? new InputError(`${error.message} ${advice}`)
      : error;
  }
}

/** Whether it is spelt as a polynomial, which sources read in two directions. */
export const isPolynomialSpelling = (text: string): boolean =>
  !parseRecurrence(compact(text)) && isPolynomial(tidy(text));
