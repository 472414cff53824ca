import { nextState, type Rule } from '../rules/rule.ts';
import { bitAt, type Bits } from '../words/bits.ts';
import type { BitSource } from './source.ts';

/** The sequence by its definition: the first bit of each state in turn. */
export function plainSource(rule: Rule, start: Bits): BitSource {
  let state = start;
  return (words) => {
    for (let i = 0; i < 32 * words.length; i++) {
      words[i >>> 5] = (words[i >>> 5] << 1) | bitAt(state, 0);
      state = nextState(rule, state);
    }
  };
}
