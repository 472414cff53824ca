/** On one register, two members have the same sequence exactly when they swap the same labels. */

import { plainSuccessor, type Feedback } from '../registers/feedback.ts';
import { BitSet } from '../words/bit-set.ts';
import { forEachWindow } from '../words/windows.ts';

/** The labels after which a de Bruijn sequence departs from the register. */
export function labelsSwappedIn(bits: Uint8Array, feedback: Feedback): BitSet {
  const { n } = feedback;
  const labels = new BitSet(2 ** (n - 1));
  const successor = plainSuccessor(feedback);
  forEachWindow(bits, n + 1, bits.length, (window) => {
    // Of a pair's two states, the one that starts with 0 has the label's value.
    if (window >>> n === 0 && successor(window >>> 1) !== window) labels.add(window >>> 1);
  });
  return labels;
}
