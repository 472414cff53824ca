/**
 * A feedback function of the cells: `c0+c2+c1*c[n-1]`, Python's `state[0] ^ state[-1]`, or Dubrova's list
 * `0,2,(1,3)`.
 */

import { MAX_REGISTER_TERMS, MAX_TYPED_ORDER } from '../../limits.ts';
import { InputError, quote } from '../../text/input-error.ts';
import { powersIn, xTo } from '../polynomials.ts';
import { NoFeedback } from '../register.ts';
import { parseExpression, type Algebra, type Expression } from './expression.ts';
import { parseInteger, type Integer } from './integer.ts';
import { Scanner } from './scanner.ts';
import type { Spelling } from './spelling.ts';
import { numbersIn } from './tidy.ts';

/** The terms whose coefficient is 1. Each is a bit mask of the cells that it multiplies. */
type Sum = Set<bigint>;

const EXAMPLE = 'c0+c2+c1*c[n-1] or taps:7,6, or name one of prr, pcr, ccr, psr, csr, prbs7';

/** What comes before a cell's number in `state[2]`, `c2`, `x_2` or `a_{n-1}`. */
const CELL_NAME = /^(?:(?:state|bits|reg|register|window)(?=\[)|[cxsab]_?(?=[\d[({]|n-\d))/;

/** `0,2,(1,3)`. It must have a product in brackets, since a plain list such as `0,2` is ambiguous. */
const DUBROVA_LIST = /^(?=.*\()\d+(,(\d+|\(\d+(,\d+)+\)))+$/;

function sumOf(terms: bigint[], n: number): Sum {
  const sum: Sum = new Set();
  for (const term of terms) if (!sum.delete(term)) sum.add(term);
  if (sum.size <= MAX_REGISTER_TERMS) return sum;
  throw new NoFeedback(
    n,
    `the register, multiplied out, has more than ${MAX_REGISTER_TERMS} terms`,
    'Give a shorter one.',
  );
}

function parseCellNumber(scanner: Scanner): Integer {
  // Two spellings count from the end: Python's `state[-1]`, and `c_n-1` with no brackets. Both mean c[n-1].
  const fromEnd = scanner.take(/^(?:\[-([1-9]\d*)\]|n-(\d+))/);
  if (!fromEnd) return parseInteger(scanner);
  scanner.usesN = true;
  return (n) => n - Number(fromEnd[1] ?? fromEnd[2]);
}

function noSuchCell(written: string, cell: number, n: number): NoFeedback {
  const number = /^[a-z]+_?[[({]?(\d+)[\])}]?$/.exec(written)?.[1];
  const raise = number && cell < MAX_TYPED_ORDER ? `, or raise n to ${cell + 1}` : '';
  const power =
    number && written.startsWith('x') ? ` For a power, write x^${number} or x**${number}.` : '';
  return new NoFeedback(
    n,
    `there is no cell ${quote(written)}: they run from c0 to c${n - 1}`,
    `Use only these cells${number ? raise : ', or change n'}.${power}`,
  );
}

function parseCell(scanner: Scanner): Expression<Sum> | undefined {
  const { rest } = scanner;
  if (!scanner.take(CELL_NAME)) return undefined;
  const cellAt = parseCellNumber(scanner);
  const written = rest.slice(0, rest.length - scanner.rest.length);
  return (n) => {
    const cell = cellAt(n);
    if (cell >= 0 && cell < n) return new Set([xTo(cell)]);
    throw noSuchCell(written, cell, n);
  };
}

const CELLS: Algebra<Sum> = {
  zero: new Set(),
  one: new Set([0n]),
  variable: parseCell,
  add: (a, b, n) => sumOf([...a, ...b], n),
  multiply: (a, b, n) =>
    sumOf(
      [...a].flatMap((x) => [...b].map((y) => x | y)),
      n,
    ),
  raise(base, exponent, n) {
    if (exponent >= 0) return exponent === 0 ? CELLS.one : base;
    throw new NoFeedback(n, 'a cell has a negative power', 'Leave the power out.');
  },
};

function expandList(text: string): string {
  const product = (item: string): string => `c${numbersIn(item).join('*c')}`;
  return text
    .match(/\(.*?\)|\d+/g)!
    .map(product)
    .join('+');
}

/** Forms that only Python has: `% 2`, a name such as `state[`, or a negative index. */
const PYTHON = /%2|(state|bits|reg|register|window)\[|\[-\d/;

/** Here a product binds tighter than a sum, but Python reads `a + b & c` as `(a + b) & c`. So such Python is refused. */
function refuseMixedSigns(text: string): void {
  const [innermost] = /[([][^()[\]]*[)\]]/.exec(text) ?? [text];
  const hasLooseAnd = innermost.includes('∧') && /[-+^⊕|]/.test(innermost);
  if (
    hasLooseAnd ||
    innermost.split(/[|^⊕]/).some((part) => /[-+]/.test(part) && /&(?!1\)?$)/.test(part))
  )
    throw new InputError(
      'Python does + before &, and ^ before “and”, which is easily misread. Add brackets, as in s[0] + (s[1] & s[2]).',
    );
  if (innermost !== text) refuseMixedSigns(text.replace(innermost, 'v'));
}

export function parseCells(text: string): Spelling {
  const scanner = new Scanner(DUBROVA_LIST.test(text) ? expandList(text) : text, EXAMPLE);
  const sumAt = parseExpression(scanner, CELLS);
  if (PYTHON.test(text)) refuseMixedSigns(text);
  return { usesN: scanner.usesN, termsAt: (n) => Array.from(sumAt(n), powersIn) };
}
