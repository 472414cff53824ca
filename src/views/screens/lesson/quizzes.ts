/** The two keep-or-flip exercises. Each computes its answers by the method in its own text, not by the rule's code. */

import type { Notation } from '../../../core/text/notation.ts';
import { complement, rotateLeft, type Bits } from '../../../core/words/bits.ts';

interface Question {
  state: Bits;
  /** Given for a rule that has a parameter. */
  k?: number;
}

export interface Quiz {
  name: string;
  idea: Notation;
  questions: Question[];
  /** The word that the wheel shows at first, and the word that must be a necklace for the bit to flip. */
  wordsOf: (u: Bits, k: number) => { shown: Bits; tested: Bits };
  conclusion: Notation;
}

const asItIs = (word: Bits): { shown: Bits; tested: Bits } => ({ shown: word, tested: word });

export const SALA_QUIZ: Quiz = {
  name: 'sala',
  idea: 'Call a six-bit state’s last five bits u. If u ends in 1, test u. Otherwise test one longer word: u, then u inverted. Either way, if it is already a necklace, flip the register’s next bit.',
  questions: ['100011', '101101', '100110', '100010', '001011'].map((state) => ({ state })),
  wordsOf: (u) => asItIs(u.endsWith('1') ? u : u + complement(u)),
  conclusion:
    'Right. These two tests are known as Sala’s rule. A u that passes the second test is called a co-necklace.',
};

export const UPSILON_QUIZ: Quiz = {
  name: 'upsilon',
  idea: 'If u ends in 1, test one word: u inverted, then u. Otherwise move u’s last 0 to the front; then, k times, rotate left to the next 0. Either way, necklaces flip the next bit.',
  questions: [
    { state: '011101', k: 0 },
    { state: '100011', k: 0 },
    { state: '001110', k: 0 },
    { state: '001110', k: 1 },
    { state: '011100', k: 1 },
  ],
  wordsOf(u, k) {
    if (u.endsWith('1')) return asItIs(complement(u) + u);
    const shown = `0${u.slice(0, -1)}`;
    let tested = shown;
    for (let i = 0; i < k; i++) tested = rotateLeft(tested, Math.max(0, tested.indexOf('0', 1)));
    return { shown, tested };
  },
  conclusion: 'That is all of Υ_{2}. Its tree for k = 0 is the paper’s Figure 1.',
};
