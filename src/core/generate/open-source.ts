import type { Bits } from '../bits.ts';
import type { Rule } from '../rules/rule.ts';
import { plainSource } from './plain.ts';
import type { BitSource } from './source.ts';

/** The rule's sequence from a start state. */
export function openSource(rule: Rule, start: Bits): BitSource {
  return plainSource(rule, start);
}
