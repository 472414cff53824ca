/** Parses a register as a person typed it. Each parser returns undefined if the text is not in its form. */

import {
  MAX_MAXIMAL_ORDER,
  MAX_REGISTER_LENGTH,
  MAX_TYPED_ORDER,
  MIN_ORDER,
} from '../../limits.ts';
import { InputError, quote } from '../../text/input-error.ts';
import { formatCount } from '../../text/notation.ts';
import { asAffine, termsOf, type Affine } from '../affine.ts';
import { NAMED_REGISTERS } from '../named.ts';
import { feedback, type Register } from '../register.ts';
import { fitsOrder, typedRegister } from '../typed.ts';
import { refuseAmbiguous } from './ambiguous.ts';
import { parseCells } from './cells.ts';
import { isPolynomial, parsePolynomial } from './polynomial.ts';
import { parseRecurrence } from './recurrence.ts';
import { parseTaps } from './taps.ts';
import { compact, tidy } from './tidy.ts';

const REACH = `n = ${MAX_TYPED_ORDER}, or n = ${MAX_MAXIMAL_ORDER} if it is linear and maximal`;

/**
 * Throws unless the feedback is c0 XOR a function of the other cells. The message shows two states with
 * the same successor.
 */
function checkNonsingular(register: Register, n: number): void {
  // Take the terms that hold c0, and remove c0 from each. Where these sum to 0, c0 has no effect on the
  // feedback. If c0 is not a term by itself, that happens at the all-zero label. If it is, it happens
  // where just the cells of the shortest other such term are 1.
  const withFirst = register.terms(n).flatMap(([first, ...rest]) => (first === 0 ? [rest] : []));
  const hasLone = withFirst.some((term) => term.length === 0);
  const [cells] = hasLone ? withFirst.filter((term) => term.length > 0) : [[]];
  if (!cells) return;
  const label = Array.from({ length: n - 1 }, (_, i) => Number(cells.includes(i + 1))).join('');
  const bit = feedback(register, `0${label}`);
  throw new InputError(
    `This register is singular: 0${label} and 1${label} both go to ${label}${bit}, so its states do not fall into cycles. ` +
      (hasLone
        ? 'Take c0 out of every product.'
        : 'The feedback must include the oldest bit: the term c0, or a polynomial’s constant term 1. If your numbers say how many steps ago each bit came in, write them like taps:7,6.'),
  );
}

/** The register, if its spelling fixes n, as taps and polynomials do. */
function parseWithOrder(text: string, hint?: number): Affine | undefined {
  const plain = tidy(text);
  const register = parseRecurrence(compact(text)) ?? parseTaps(plain) ?? parsePolynomial(plain);
  if (!register) {
    refuseAmbiguous(text, plain, hint);
    return undefined;
  }
  if (register.n >= MIN_ORDER && register.n <= MAX_MAXIMAL_ORDER) return register;
  throw new InputError(
    `${quote(text)} has degree ${register.n}, but a typed register works from n = ${MIN_ORDER} up to ${REACH}. Give one in that range.`,
  );
}

/** Whether it is spelt as a polynomial, which sources read in two directions. */
export const isPolynomialSpelling = (text: string): boolean =>
  !parseRecurrence(compact(text)) && isPolynomial(tidy(text));

/** The n that the spelling fixes, if any: 7 for `prbs7`. `hint` is the n to suggest if it is ambiguous. */
export function orderOf(text: string, hint?: number): number | undefined {
  return parseWithOrder(text, hint)?.n;
}

function parseTyped(text: string, n: number): Register {
  const fixed = parseWithOrder(text, n);
  if (fixed && fixed.n !== n) {
    throw new InputError(
      `The register ${quote(text)} has degree ${fixed.n}, but n is ${n}. Set n to ${fixed.n}, or leave n out.`,
    );
  }
  if (n > MAX_MAXIMAL_ORDER) {
    throw new InputError(
      `A typed register works up to ${REACH}, not n = ${n}. Lower n, or name one of prr, pcr, ccr, psr, csr.`,
    );
  }
  const register = typedRegister(fixed ? termsOf(fixed) : parseCells(tidy(text), n));
  checkNonsingular(register, n);
  if (!fitsOrder(register, n))
    throw new InputError(
      `At n = ${n} the register ${quote(text)} is not ${asAffine(n, register.terms(n)) ? 'maximal' : 'linear'}, so its cycles are known only by running through every state, which is done up to n = ${MAX_TYPED_ORDER}. Lower n, or give a maximal linear register, such as prbs31.`,
    );
  if (register.id.length <= MAX_REGISTER_LENGTH) return register;
  throw new InputError(
    `Multiplied out, the register has more than ${formatCount(MAX_REGISTER_LENGTH)} characters. Give a shorter one.`,
  );
}

const namedRegister = (text: string): Register | undefined =>
  NAMED_REGISTERS.find(({ id }) => id === text.trim().toLowerCase());

export function parseRegister(text: string, n: number): Register {
  return namedRegister(text) ?? parseTyped(text, n);
}

/** For a spelling that fixes no n: throws if it cannot be read at any n. */
export function checkReadable(text: string): void {
  if (!namedRegister(text)) parseCells(tidy(text), MAX_MAXIMAL_ORDER);
}
