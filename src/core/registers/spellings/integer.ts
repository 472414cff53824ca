/** Whole numbers that may depend on n, such as `n-1` or `(n+1)//2`. Powers and cells are written with them. */

import { NoFeedback } from '../register.ts';
import type { Scanner } from './scanner.ts';

export type Integer = (n: number) => number;

/** As in Python, // rounds down. */
const OPERATORS: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '//': (a, b) => Math.floor(a / b),
};

function combine(left: Integer, sign: string, right: Integer): Integer {
  return (n) => {
    const value = OPERATORS[sign](left(n), right(n));
    if (Number.isSafeInteger(value)) return value;
    const fault = Number.isFinite(value) ? 'is far too large' : 'divides by zero';
    throw new NoFeedback(n, `a power or a cell’s number ${fault}`, 'Correct it.');
  };
}

/** A number, n, or an expression in brackets, perhaps after a minus sign. So `x^n-1` has the power n. */
export function parseInteger(scanner: Scanner): Integer {
  if (scanner.take(/^-/))
    return combine(
      () => 0,
      '-',
      scanner.nested(() => parseInteger(scanner)),
    );
  const digits = scanner.take(/^\d{1,9}(?!\d)/);
  if (digits) return () => Number(digits[0]);
  if (!scanner.take(/^n/))
    return (
      scanner.bracketed(() => parseSum(scanner)) ?? scanner.refuse('n or a small whole number')
    );
  scanner.usesN = true;
  return (n) => n;
}

/** The * may be left out, as in `2n` or `2(n-1)`, but not after //, where `n//2n` could be read two ways. */
function parseProduct(scanner: Scanner): Integer {
  let product = parseInteger(scanner);
  for (let sign = '*'; ;) {
    const next = scanner.take(sign === '*' ? /^(\*(?!\*)|\/\/|(?=[n(]))/ : /^(\*(?!\*)|\/\/)/);
    if (!next) break;
    sign = next[0] || '*';
    product = combine(product, sign, parseInteger(scanner));
  }
  return scanner.rest.startsWith('/')
    ? scanner.refuse('//, which divides and rounds down,')
    : product;
}

function parseSum(scanner: Scanner): Integer {
  let sum = parseProduct(scanner);
  for (let sign; (sign = scanner.take(/^[-+]/));)
    sum = combine(sum, sign[0], parseProduct(scanner));
  return sum;
}
