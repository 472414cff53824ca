import { interpreter } from '../formula/loader.ts';
import { MAX_CHECKED_FORMULA_ORDER, MAX_PARAMETER_DIGITS } from '../limits.ts';
import { InputError, quote } from '../text/input-error.ts';
import { counted, formatCount } from '../text/notation.ts';
import { readWholeNumber } from '../text/whole-number.ts';
import { allZeros } from '../words/bits.ts';
import { unpack } from '../words/packed.ts';
import type { LabelTest } from './label-test.ts';
import type { Parameter } from './parameters/parameter.ts';
import type { Given, RuleDefinition } from './rule.ts';
import { describeFlaws, tabulateSwaps, type SwapTable } from './swap-table.ts';

/** A formula may do anything with k, so k is never reduced modulo `count`. Random k draws from `count` values if no range is written. */
const FORMULA_K: Parameter = {
  form: 'number',
  noun: 'Parameter',
  symbol: 'k',
  first: 0n,
  initial: 1n,
  count: () => 1n << 32n,
  isUnbounded: true,
  summary: `a whole number k from 0, of up to ${formatCount(MAX_PARAMETER_DIGITS)} digits; by default 1`,
  parse(text) {
    const k = readWholeNumber(text);
    if (k !== undefined) return k;
    throw new InputError(
      `For a formula, k must be a whole number from 0, of up to ${formatCount(MAX_PARAMETER_DIGITS)} digits, not ${quote(text)}.`,
    );
  },
  format: (k) => String(k),
};

function test(n: number, k: bigint, { feedback, formula }: Given): LabelTest {
  const swaps = interpreter().compileFormula(formula, { n, k, feedback });
  return (u) => swaps(u);
}

let latest: { key: string; table: SwapTable } | undefined;

/** Runs the formula on every label. That can take seconds, so the latest result is cached. */
export function formulaSwaps(n: number, k: bigint, given: Given): SwapTable {
  const key = [n, k, given.feedback.id, given.formula].join();
  if (latest?.key !== key)
    latest = { key, table: tabulateSwaps(given.feedback, test(n, k, given)) };
  return latest.table;
}

/** The formula ran, but its swaps do not give a de Bruijn sequence. */
export class SeveralCycles extends InputError {
  constructor(readonly table: SwapTable) {
    super(
      `At n = ${table.n} the formula leaves ${counted(table.cyclesLeft, 'cycle')}, and a de Bruijn sequence needs one. ${describeFlaws(table).sentences}`,
    );
  }
}

export const formula: RuleDefinition = {
  id: 'formula',
  symbol: 'Formula',
  gist: 'your own rule, in a few lines of Python',
  credit: 'Your own rule',
  takesFormula: true,
  parameter: FORMULA_K,
  cases: ['your formula returns a true value for u'],
  terms: [
    'The formula is Python: a function swaps(u) or a successor rule next_bit(c). It may also use n and k.',
    `Up to n = ${MAX_CHECKED_FORMULA_ORDER}, it is checked that its swaps join all the cycles into one.`,
  ],
  rootState: allZeros,
  test,
  // Every generator for n ≤ 32 calls this first, so a formula is checked before it gives any bit.
  quick(n, k, given) {
    if (n > MAX_CHECKED_FORMULA_ORDER) {
      const swaps = test(n, k, given);
      return (u) => swaps(unpack(u, n - 1));
    }
    const table = formulaSwaps(n, k, given);
    if (table.cyclesLeft > 1) throw new SeveralCycles(table);
    return (u) => table.labels.has(u >>> (33 - n));
  },
};
