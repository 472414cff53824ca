import { feedbackMasks } from '../registers/feedback.ts';
import type { QuickTest } from '../rules/label-test.ts';
import type { Rule } from '../rules/rule.ts';
import { parityOf, type Bits } from '../words/bits.ts';
import { pack } from '../words/packed.ts';
import { prepareRanks } from '../words/ranks.ts';
import type { BitSource } from './source.ts';

/** The shared engine for n ≤ 32. It holds the state in one integer, and calls the rule's quick test for each bit. */
export function quickSource({ feedback, n }: Rule, swaps: QuickTest, start: Bits): BitSource {
  // No quick test looks at a word of more than n + 1 bits.
  prepareRanks(n + 1);
  const masks = feedbackMasks(feedback);
  const linear = masks.linear << -n;
  const products = masks.products.map((product) => product << -n);
  const { constant } = masks;
  const productCount = products.length;
  const current = Int32Array.of(pack(start));
  return (words) => {
    let state = current[0];
    for (let i = 0; i < words.length; i++) {
      let word = 0;
      for (let j = 0; j < 32; j++) {
        let bit = parityOf(state & linear) ^ constant;
        for (let t = 0; t < productCount; t++) bit ^= Number((state & products[t]) === products[t]);
        word = (word << 1) | (state >>> 31);
        state <<= 1;
        if (swaps(state)) bit ^= 1;
        state |= bit << -n;
      }
      words[i] = word;
    }
    current[0] = state;
  };
}
