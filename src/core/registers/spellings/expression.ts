/** Parses a sum of products over GF(2). The text is only ever read, never run. */

import { InputError, quote } from '../../text/input-error.ts';
import { MAX_REGISTER_TERMS } from '../../limits.ts';

/**
 * The monomials whose coefficient is 1. Each is a number, whose meaning depends on the `Algebra`: a
 * power of x, or a bit mask of cells.
 */
type Sum = Set<number>;

export interface Algebra {
  /** The monomial that this text starts with, and its length there. */
  variable(text: string): [monomial: number, length: number] | undefined;
  multiply(a: number, b: number): number;
  /** Whether ^ raises to a power, as ** always does. Otherwise it is XOR. */
  hasPowers: boolean;
  /** An example of what is expected. */
  example: string;
}

/** In both algebras, the monomial 0 is the constant 1. */
const ONE: Sum = new Set([0]);
const DEEPEST = 40;

function toggle(sum: Sum, monomial: number): void {
  if (!sum.delete(monomial)) sum.add(monomial);
}

function within(sum: Sum): Sum {
  if (sum.size <= MAX_REGISTER_TERMS) return sum;
  throw new InputError(
    `Multiplied out, the register has more than ${MAX_REGISTER_TERMS} terms. Give a shorter one.`,
  );
}

function plus(a: Sum, b: Sum): Sum {
  const sum = new Set(a);
  b.forEach((monomial) => toggle(sum, monomial));
  return within(sum);
}

/** `text` has been through `tidy`. */
export function parseExpression(text: string, algebra: Algebra): Sum {
  let at = 0;

  function take(pattern: RegExp): RegExpExecArray | null {
    const match = pattern.exec(text.slice(at));
    at += match?.[0].length ?? 0;
    return match;
  }

  function refuse(wanted: string): never {
    const place = at < text.length ? `at ${quote(text.slice(at))}` : 'at its end';
    throw new InputError(
      `The register needs ${wanted} ${place}. Write it like ${algebra.example}.`,
    );
  }

  function times(a: Sum, b: Sum): Sum {
    const product: Sum = new Set();
    a.forEach((x) => b.forEach((y) => toggle(product, algebra.multiply(x, y))));
    return within(product);
  }

  function atom(depth: number): Sum {
    if (depth > DEEPEST) refuse('fewer brackets');
    if (take(/^[!~¬]/)) return plus(ONE, atom(depth + 1));
    if (take(/^[([{]/)) {
      const inner = sum(depth + 1);
      return take(/^[)\]}]/) ? inner : refuse('a closing bracket');
    }
    const [monomial, length = 0] = algebra.variable(text.slice(at)) ?? [];
    at += length;
    if (monomial !== undefined) return new Set([monomial]);
    const [digit] = take(/^[01](?!\d)/) ?? refuse('a term');
    return digit === '1' ? ONE : new Set();
  }

  function factor(depth: number): Sum {
    const base = atom(depth);
    if (!take(algebra.hasPowers ? /^(\^|\*\*)/ : /^\*\*/)) return base;
    const [, ...digits] =
      take(/^(?:(\d{1,3})(?!\d)|[({](\d{1,3})[)}])/) ?? refuse('a small whole number as the power');
    let power = ONE;
    for (let i = Number(digits[0] ?? digits[1]); i > 0; i--) power = times(power, base);
    return power;
  }

  function product(depth: number): Sum {
    let result = factor(depth);
    while (take(/^(?:\*|&&?|[·×∧⋅]|(?=[a-z([{!~¬]))/)) result = times(result, factor(depth));
    return result;
  }

  function sum(depth: number): Sum {
    const next = algebra.hasPowers ? /^[-+⊕]/ : /^[-+⊕^]/;
    let result = product(depth);
    while (take(next)) result = plus(result, product(depth));
    if (!take(/^(\|\|?|∨)/)) return result;
    const other = sum(depth + 1);
    return plus(plus(result, other), times(result, other));
  }

  const whole = sum(0);
  return at === text.length ? whole : refuse('a + or a *');
}
