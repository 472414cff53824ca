import type { Rule } from '../rules/rule.ts';
import type { Bits } from '../words/bits.ts';
import { treeWalkSource } from './narrow/tree-walk.ts';
import { plainSource } from './plain.ts';
import { quickSource } from './quick.ts';
import type { BitSource } from './source.ts';
import { wideSource } from './wide.ts';

/** The largest n whose labels fit one integer with a bit to spare. */
const WIDEST_NARROW_ORDER = 32;

/** The rule's sequence from a start state, by the fastest generator that knows the rule. */
export function openSource(rule: Rule, start: Bits): BitSource {
  if (!rule.plan)
    return rule.quick && rule.n <= 30
      ? quickSource(rule, rule.quick(), start)
      : plainSource(rule, start);
  return rule.n <= WIDEST_NARROW_ORDER
    ? treeWalkSource(rule, rule.plan, start)
    : wideSource(rule.plan, start);
}
