/** A feedback function of the cells: `c0+c2+c1*c3`, or the same as Dubrova lists it, `0,2,(1,3)`. */

import { MAX_TYPED_ORDER } from '../../limits.ts';
import { InputError, quote } from '../../text/input-error.ts';
import type { Product } from '../register.ts';
import { parseExpression, type Algebra } from './expression.ts';
import { numbersIn } from './tidy.ts';

/** `c2`, `x_2`, `s[2]` or `a_{n-1}`. */
const CELL = /^[cxsab]_?(?:(\d+|n-\d+)|[[({](\d+|n-\d+)[\])}])/;

/** `0,2,(1,3)`. It must have a product in brackets, since a plain list such as `0,2` is ambiguous. */
const DUBROVA_LIST = /^(?=.*\()\d+(,(\d+|\(\d+(,\d+)+\)))+$/;

/** Here a monomial is a bit mask of the cells that it multiplies. */
function cellAlgebra(n: number): Algebra {
  function variable(text: string): [number, number] | undefined {
    const match = CELL.exec(text);
    if (!match) return undefined;
    const index = match[1] ?? match[2];
    const cell = index.startsWith('n') ? n - Number(index.slice(2)) : Number(index);
    if (cell >= 0 && cell < n) return [1 << cell, match[0].length];
    const fix =
      cell >= n && cell < MAX_TYPED_ORDER
        ? `Use only these cells, or raise n to ${cell + 1}`
        : 'Use only these cells';
    throw new InputError(
      `At n = ${n} there is no cell ${quote(match[0])}: they run from c0 to c${n - 1}. ${fix}.${match[0].startsWith('x') ? ` For a power, write x^${index} or x**${index}.` : ''}`,
    );
  }
  return {
    variable,
    multiply: (a, b) => a | b,
    hasPowers: false,
    example: 'c0+c2+c1*c4 or taps:7,6, or name one of prr, pcr, ccr, psr, csr, prbs7',
  };
}

function expandList(text: string): string {
  const product = (item: string): string => `c${numbersIn(item).join('*c')}`;
  return text
    .match(/\(.*?\)|\d+/g)!
    .map(product)
    .join('+');
}

/** The terms of the function, on the cells 0 to n − 1. */
export function parseCells(text: string, n: number): Product[] {
  const sum = parseExpression(DUBROVA_LIST.test(text) ? expandList(text) : text, cellAlgebra(n));
  const cells = Array.from({ length: n }, (_, cell) => cell);
  return Array.from(sum, (monomial) => cells.filter((cell) => (monomial >> cell) & 1));
}
