/** Parses a sum of products over GF(2) into a function that evaluates it at any n. The text is only ever read, never run. */

import { parseInteger } from './integer.ts';
import type { Scanner } from './scanner.ts';

/** A parsed text. Given n, it returns its value there, or throws a `NoFeedback` that says why it has none. */
export type Expression<Value> = (n: number) => Value;

type Operator<Value> = (a: Value, b: Value, n: number) => Value;

/** What the signs mean: for polynomials in x, or for functions of the cells. */
export interface Algebra<Value> {
  zero: Value;
  one: Value;
  /** Parses a variable, if one comes next. `isNegated` is set after a !, which binds tighter than a power. */
  variable(scanner: Scanner, isNegated: boolean): Expression<Value> | undefined;
  add: Operator<Value>;
  multiply: Operator<Value>;
  raise(base: Value, exponent: number, n: number): Value;
  /** Set only for polynomials. It also decides what ^ means: a power if set, and otherwise XOR. ** is always a power. */
  divide?: Operator<Value>;
}

const TIMES = /^(?:\*|&&?|[·×∧⋅])/;
/** A factor that follows with no sign, as the second bracket in `(x+1)(x^2+1)`. */
const ADJACENT = /^(?=[a-z([{!~¬])/;

export function parseExpression<Value>(
  scanner: Scanner,
  algebra: Algebra<Value>,
): Expression<Value> {
  type Part = Expression<Value>;
  const { zero, one, add, multiply, divide } = algebra;
  const apply =
    (operator: Operator<Value>, a: Part, b: Part): Part =>
    (n) =>
      operator(a(n), b(n), n);
  const or: Operator<Value> = (a, b, n) => add(add(a, b, n), multiply(a, b, n), n);

  function atom(isNegated = false): Part {
    if (scanner.take(/^[!~¬]/))
      return apply(
        add,
        () => one,
        scanner.nested(() => atom(true)),
      );
    if (divide && scanner.take(/^\\frac/))
      return apply(divide, scanner.nested(atom), scanner.nested(atom));
    const part = scanner.bracketed(disjunction) ?? algebra.variable(scanner, isNegated);
    if (part) return part;
    const [digit] = scanner.take(/^[01](?!\d)/) ?? scanner.refuse('a term');
    return () => (digit === '1' ? one : zero);
  }

  function factor(): Part {
    const base = atom();
    if (!scanner.take(divide ? /^(\^|\*\*)/ : /^\*\*/)) return base;
    const exponent = parseInteger(scanner);
    return (n) => algebra.raise(base(n), exponent(n), n);
  }

  function product(): Part {
    for (let result = factor(); ;) {
      // Python's `% 2` changes nothing, since every value is already taken modulo 2.
      scanner.take(/^%2(?!\d)/);
      if (scanner.take(TIMES) ?? scanner.take(ADJACENT)) result = apply(multiply, result, factor());
      else if (divide && scanner.take(/^\/\/?/)) {
        result = apply(divide, result, factor());
        if (scanner.take(ADJACENT)) scanner.refuse('a *, or brackets round the whole divisor,');
      } else return result;
    }
  }

  function sum(): Part {
    let result = product();
    while (scanner.take(divide ? /^[-+⊕]/ : /^[-+⊕^]/)) result = apply(add, result, product());
    return result;
  }

  function disjunction(): Part {
    const first = sum();
    return scanner.take(/^(\|\|?|∨)/) ? apply(or, first, scanner.nested(disjunction)) : first;
  }

  const whole = disjunction();
  return scanner.rest ? scanner.refuse('a + or a *') : whole;
}
