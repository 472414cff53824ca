import { feedbackMasks } from '../registers/register.ts';
import type { QuickTest } from '../rules/label-test.ts';
import type { Rule } from '../rules/rule.ts';
import { parityOf, stateValue, type Bits } from '../words/bits.ts';
import type { BitSource } from './source.ts';

/** The sequence by a test on integers. For n up to 32. */
export function quickSource({ register, n }: Rule, swaps: QuickTest, start: Bits): BitSource {
  const { linear, constant, products } = feedbackMasks(register, n);
  const labelMask = 2 ** (n - 1) - 1;
  let current = stateValue(start) | 0;
  return (words) => {
    let state = current;
    for (let i = 0; i < words.length; i++) {
      let word = 0;
      for (let j = 0; j < 32; j++) {
        const u = state & labelMask;
        let bit = parityOf(state & linear) ^ constant;
        for (let t = 0; t < products.length; t++)
          bit ^= Number((state & products[t]) === products[t]);
        word = (word << 1) | (state >>> (n - 1));
        state = (u << 1) | (swaps(u) ? bit ^ 1 : bit);
      }
      words[i] = word;
    }
    current = state;
  };
}
