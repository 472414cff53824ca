/** The two keep-or-swap exercises. Each computes its answers by the method in its own text, not by the rule's code. */

import type { Notation } from '../../../core/text/notation.ts';
import { complement, rotateLeft, type Bits } from '../../../core/words/bits.ts';

export interface Question {
  /** Only as much of the rule as this state needs. */
  idea: Notation;
  state: Bits;
  /** Given for a rule that has a parameter. */
  k?: number;
  /** Said after the right answer. */
  conclusion?: Notation;
}

interface Words {
  /** The word that the wheel shows at first, and how it is made from u. */
  shown: Bits;
  spelling: string;
  /** The word that must be a necklace for the label to be swapped. */
  tested: Bits;
}

export interface Quiz {
  name: string;
  questions: Question[];
  wordsOf: (u: Bits, k: number) => Words;
}

const asItIs = (word: Bits, spelling: string): Words => ({ shown: word, spelling, tested: word });

const GREY_TEST =
  'Write u for a state’s label, here its last five bits. A grey cycle repeats u, and swaps where u is a necklace. To swap, the rule complements the register’s new bit.';
const BLUE_TEST =
  'A blue cycle repeats u~u: u, then its complement. It swaps where that longer word is a necklace. Such a u is called a co-necklace.';

export const SALA_QUIZ: Quiz = {
  name: 'sala',
  questions: [
    { idea: GREY_TEST, state: '100011' },
    { idea: GREY_TEST, state: '101101' },
    { idea: BLUE_TEST, state: '100110' },
    { idea: BLUE_TEST, state: '100010' },
    {
      idea: 'Conjugates swap together, so u alone must decide. Only a word ending in 1 can pass. If u ends in 1, test u. Otherwise test u~u.',
      state: '001011',
      conclusion:
        'This state is blue, but its grey conjugate swaps. These two tests are known as Sala’s rule.',
    },
  ],
  wordsOf: (u) => (u.endsWith('1') ? asItIs(u, 'Just u') : asItIs(u + complement(u), 'u, then ~u')),
};

const MIRRORED_BLUE_TEST =
  'In Υ_{2}, blue cycles use Sala’s test, complemented. If u ends in 1, write its complement ~u, then u. Swap if that is a necklace.';
const SHIFTED_GREY_TEST =
  'The swapped 0 lies k zeros before the necklace’s start. So move u’s last 0 to the front. Then, k times, rotate left to the next 0. Swap if that gives a necklace.';

export const UPSILON_QUIZ: Quiz = {
  name: 'upsilon',
  questions: [
    { idea: MIRRORED_BLUE_TEST, state: '011101', k: 0 },
    { idea: MIRRORED_BLUE_TEST, state: '100011', k: 0 },
    {
      idea: 'If u ends in 0, that 0 is a bead where a grey cycle may swap. With k = 0, it must start the necklace. So move it to the front, and swap if that gives a necklace.',
      state: '001110',
      k: 0,
    },
    { idea: SHIFTED_GREY_TEST, state: '001110', k: 1 },
    {
      idea: SHIFTED_GREY_TEST,
      state: '011100',
      k: 1,
      conclusion: 'That is all of Υ_{2}. With k = 0, its tree is the paper’s Figure 1.',
    },
  ],
  wordsOf(u, k) {
    if (u.endsWith('1')) return asItIs(complement(u) + u, '~u, then u');
    const shown = `0${u.slice(0, -1)}`;
    let tested = shown;
    for (let i = 0; i < k; i++) tested = rotateLeft(tested, Math.max(0, tested.indexOf('0', 1)));
    return { shown, spelling: 'Last 0 at the front', tested };
  },
};
