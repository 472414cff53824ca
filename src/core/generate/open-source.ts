import type { Rule } from '../rules/rule.ts';
import type { Bits } from '../words/bits.ts';
import { treeWalkSource } from './narrow/tree-walk.ts';
import { necklaceSource } from './necklaces.ts';
import { plainSource } from './plain.ts';
import { quickSource } from './quick.ts';
import type { BitSource } from './source.ts';
import { wideSource } from './wide.ts';

/** The largest n whose states fit one integer. */
const WIDEST_NARROW_ORDER = 32;

/** The rule's sequence from a start state, by the fastest generator that supports the rule. */
export function openSource(rule: Rule, start: Bits): BitSource {
  const { n, plan, quick, definition } = rule;
  if (n > WIDEST_NARROW_ORDER)
    return plan && !rule.exceptions ? wideSource(plan, start) : plainSource(rule, start);
  if (plan) return treeWalkSource(rule, plan, start);
  if (definition.isLeastSequence) return necklaceSource(start);
  return quick ? quickSource(rule, quick(), start) : plainSource(rule, start);
}
