import type { LessonStep } from '../../../state/view.ts';

export const STEP_TITLES: Record<LessonStep, string> = {
  wheel: 'Bits that tell you where you are',
  flip: 'Make one yourself',
  register: 'A register that almost does it',
  kinds: 'Two kinds of cycle',
  conjugate: 'One swap joins two cycles',
  tree: 'A tree of swaps leaves one cycle',
  graph: 'The de Bruijn graph',
  necklace: 'A test instead of a stored tree',
  grey: 'Be the rule',
  choice: 'Any 1 will do',
  facts: 'Three facts about a swap',
  runs: 'Why there is never a circuit',
  mirror: 'Complement every bit',
  k: 'A number picks the 0',
  upsilon: 'Be the rule Υ₂',
  recap: 'Recap',
};
