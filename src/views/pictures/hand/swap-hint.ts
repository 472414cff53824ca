import { wouldMerge, type Swapped } from '../../../core/edits/by-hand.ts';
import type { Notation } from '../../../core/text/notation.ts';
import { conjugate, labelOf, stateBits } from '../../../core/words/bits.ts';

/** What a click on this bead would do. */
export function swapHint(swapped: Swapped, state: number | undefined, noun = 'ring'): Notation {
  if (state === undefined) return 'Choose a bead to swap it with its conjugate.';
  const { n } = swapped.cycles;
  const [own, other] = [state, conjugate(state, n)].map((each) => stateBits(each, n));
  const act = swapped.labels.includes(labelOf(own)) ? 'Taking back the swap of' : 'Swapping';
  return `${act} \`${own}\` and \`${other}\` would ${wouldMerge(swapped, state) ? `merge two ${noun}s` : `split this ${noun}`}.`;
}
