/** Turns a register's text into a `Register`. Each parser returns undefined if the text is not in its form. */

import {
  MAX_MAXIMAL_ORDER,
  MAX_ORDER,
  MAX_REGISTER_LENGTH,
  MAX_SHORT_CYCLE,
  MAX_TYPED_ORDER,
  MIN_ORDER,
} from '../../limits.ts';
import { InputError, orRefusal, quote } from '../../text/input-error.ts';
import { abridge, formatCount } from '../../text/notation.ts';
import { asAffine } from '../affine.ts';
import { feedbackBit, type Feedback } from '../feedback.ts';
import { NAMED_REGISTERS } from '../named.ts';
import { NoFeedback, type Register } from '../register.ts';
import { isWithinReach, typedFeedback } from '../typed.ts';
import { parseCells } from './cells.ts';
import { parsePolynomial } from './polynomial.ts';
import { parseRecurrence } from './recurrence.ts';
import type { Spelling } from './spelling.ts';
import { parseTaps } from './taps.ts';
import { compact, tidy } from './tidy.ts';
import { typeset } from './typeset.ts';

/**
 * Throws unless the feedback is c0 XOR a function of the other cells. The message shows two states with
 * the same successor.
 */
function checkNonsingular(feedback: Feedback): void {
  // Take the terms that hold c0, and remove c0 from each. Where these sum to 0, c0 has no effect on the
  // feedback. If c0 is not a term by itself, that happens at the all-zero label. If it is, it happens
  // where just the cells of the shortest other such term are 1.
  const withFirst = feedback.terms.flatMap(([first, ...rest]) => (first === 0 ? [rest] : []));
  const hasLone = withFirst.some((term) => term.length === 0);
  const [cells] = hasLone ? withFirst.filter((term) => term.length > 0) : [[]];
  if (!cells) return;
  const label = Array.from({ length: feedback.n - 1 }, (_, i) =>
    Number(cells.includes(i + 1)),
  ).join('');
  const [zero, one, next] = [
    `0${label}`,
    `1${label}`,
    label + feedbackBit(feedback, `0${label}`),
  ].map((state) => abridge(state, 40));
  throw new NoFeedback(
    feedback.n,
    `the register is singular: ${zero} and ${one} both go to ${next}, so its states do not fall into cycles`,
    hasLone
      ? 'Take c0 out of every product.'
      : 'The feedback must include the oldest bit: the term c0, or a polynomial’s constant term 1. If your numbers say how many steps ago each bit came in, write them like taps:7,6.',
  );
}

function outOfReach({ n, terms }: Feedback, text: string): NoFeedback {
  const long = `has a cycle of more than ${formatCount(MAX_SHORT_CYCLE)} states`;
  const fault = !asAffine(n, terms)
    ? 'is not linear'
    : n <= MAX_MAXIMAL_ORDER
      ? `is not maximal and ${long}`
      : long;
  return new NoFeedback(
    n,
    `the register ${quote(text)} ${fault}`,
    `Such a register works only up to n = ${MAX_TYPED_ORDER}. Lower n, or give a linear register with short cycles, such as (1+x)^n, or a maximal one up to n = ${MAX_MAXIMAL_ORDER}, such as prbs31.`,
  );
}

function feedbackAt(text: string, { order, usesN, termsAt }: Spelling, n: number): Feedback {
  if (order !== undefined && order !== n)
    throw new NoFeedback(
      n,
      `the register ${quote(text)} does not fit, since it has degree ${order}`,
      `Set n to ${order}, or leave n out.`,
    );
  const feedback = typedFeedback(n, termsAt(n));
  checkNonsingular(feedback);
  if (!isWithinReach(feedback)) throw outOfReach(feedback, text);
  // A command may hold the function multiplied out, so that form must not be too long to read back.
  if (usesN || order !== undefined || feedback.id.length <= MAX_REGISTER_LENGTH) return feedback;
  throw new NoFeedback(
    n,
    `the register, multiplied out, has more than ${formatCount(MAX_REGISTER_LENGTH)} characters`,
    'Give a shorter one.',
  );
}

/** The forms other than a function of the cells. None of them is ambiguous. */
export function parseLinear(text: string): Spelling | undefined {
  const plain = tidy(text);
  return parseRecurrence(compact(text)) ?? parseTaps(plain) ?? parsePolynomial(plain);
}

function typedRegister(text: string): Register {
  const spelling = parseLinear(text) ?? parseCells(tidy(text));
  const { order, usesN } = spelling;
  if (order !== undefined && (order < MIN_ORDER || order > MAX_ORDER))
    throw new InputError(
      `${quote(text)} has degree ${order}, but a register works from n = ${MIN_ORDER} to ${MAX_ORDER}. Give one in that range.`,
    );
  const known = new Map<number, Feedback | InputError>();
  function at(n: number): Feedback {
    const found = known.get(n) ?? orRefusal(() => feedbackAt(text, spelling, n));
    known.set(n, found);
    if (found instanceof InputError) throw found;
    return found;
  }
  return { text, order, formulaInN: usesN ? typeset(text) : undefined, at };
}

export const findNamed = (text: string): Register | undefined =>
  NAMED_REGISTERS.find((named) => named.text === text.trim().toLowerCase());

const MOST_CACHED = 16;
const recent = new Map<string, Register>();

/** The register with this text, cached. For text that a user has just given, call `parseRegister`. */
export function findRegister(text: string): Register {
  if (recent.size > MOST_CACHED) recent.clear();
  if (!recent.has(text)) recent.set(text, findNamed(text) ?? typedRegister(text));
  return recent.get(text)!;
}
