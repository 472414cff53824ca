import { openSource } from '../generate/open-source.ts';
import { plainSource } from '../generate/plain.ts';
import { takeBits } from '../generate/source.ts';
import type { Rule } from '../rules/rule.ts';
import { allZeros } from '../words/bits.ts';

/** Above this n, whole families would take too long by the plain test. */
const MOST_PLAIN_ORDER = 9;

/** 2ⁿ bits from the all-zero state. At small n they come from the test as the theorem words it, with no fast generator. */
export function periodOfRule(rule: Rule): Uint8Array {
  const open = rule.n <= MOST_PLAIN_ORDER ? plainSource : openSource;
  return takeBits(open(rule, allZeros(rule.n)), 2 ** rule.n);
}
