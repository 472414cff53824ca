import type { Product } from '../registers/feedback.ts';
import { feedbackOf } from '../settings/settings.ts';
import { labelOf, stateBits, type Bits } from '../words/bits.ts';
import type { Joining } from '../joining/joining.ts';

/** The joined register's feedback: the plain one, XOR one product for each swapped label. */
interface JoinedFeedback {
  terms: Product[];
  /** Each stands for the product that is 1 exactly when c1 … c[n−1] spell it. */
  labels: Bits[];
}

export function feedbackFunction({ settings, tree }: Joining): JoinedFeedback {
  const feedback = feedbackOf(settings);
  const labels = Array.from(tree.stateInChild, (state) => labelOf(stateBits(state, settings.n)));
  return { terms: feedback.terms, labels: labels.sort() };
}
