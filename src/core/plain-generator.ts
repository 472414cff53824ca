import { bitAt, type Bits } from './bits.ts';
import { labelOf, nextBit, type Rule } from './rules/rule.ts';

/** The sequence by the definition: the first bit of each state in turn, one bit a byte. */
export function plainBits(rule: Rule, start: Bits, length: number): Uint8Array {
  const bits = new Uint8Array(length);
  let state = start;
  for (let i = 0; i < length; i++) {
    bits[i] = bitAt(state, 0);
    state = labelOf(state) + String(nextBit(rule, state));
  }
  return bits;
}
