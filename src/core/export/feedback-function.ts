import type { Product } from '../registers/register.ts';
import { registerOf } from '../settings/settings.ts';
import { labelOf, stateBits, type Bits } from '../words/bits.ts';
import type { Joining } from '../joining/joining.ts';

/** The joined register's feedback: the plain one, XOR one product for each swapped label. */
export interface JoinedFeedback {
  terms: Product[];
  /** Each stands for the product that is 1 exactly when c1 … c[n−1] spell it. */
  labels: Bits[];
}

export function feedbackFunction({ settings, tree }: Joining): JoinedFeedback {
  const register = registerOf(settings);
  const labels = Array.from(tree.stateInChild, (state) => labelOf(stateBits(state, settings.n)));
  return { terms: register.terms(settings.n), labels: labels.sort() };
}

/** An expression in the bits c0, c1, … that is valid C, Verilog and JavaScript. */
export function feedbackCode({ terms, labels }: JoinedFeedback): string {
  const plain = terms
    .map((term) => term.map((cell) => `c${cell}`).join(' & ') || '1')
    .map((term) => (term.includes('&') ? `(${term})` : term))
    .join(' ^ ');
  const products = labels.map(
    (label) => `(${[...label].map((bit, i) => `${bit === '0' ? '!' : ''}c${i + 1}`).join(' & ')})`,
  );
  return [plain, ...products].join('\n^ ');
}
