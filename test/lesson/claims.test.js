// What the lesson says, against the literal definitions.
import { expect, test } from 'vitest';
import { joinCycles } from '../../src/core/joining/run-rule.ts';
import { flipHint } from '../../src/views/screens/lesson/flip-hint.ts';
import { SALA_QUIZ, UPSILON_QUIZ } from '../../src/views/screens/lesson/quizzes.ts';
import * as trees from '../../src/views/screens/lesson/trees.ts';
import { range, settingsOf } from '../support/helpers.js';
import * as literal from '../support/literal.js';

test('only a de Bruijn sequence meets all the hints for eight bits', () => {
  for (const bits of literal.words(8))
    expect(flipHint(bits) === undefined, bits).toBe(literal.deBruijn(bits, 3));
});

function longestZerosOnRing(state) {
  let bits = state;
  while (bits.length < 4 * state.length) bits += literal.prr(bits.slice(-state.length));
  return bits.includes('1') ? Math.max(...bits.split('1').map(({ length }) => length)) : Infinity;
}

const GREY_WORDS = literal.words(5).filter((word) => literal.necklace(word));

test('the runs in the boxes are right, and go as the lesson says they do', () => {
  const { cycles, tree } = trees.salaTree;
  for (const state of literal.words(6))
    expect(trees.longestRunOfZeros(cycles.cycleOfState[parseInt(state, 2)])).toBe(
      longestZerosOnRing(state),
    );
  const gain = (from, to) => trees.longestRunOfZeros(to) - trees.longestRunOfZeros(from);
  const grey = GREY_WORDS.map(trees.cycleOfWord);
  const blueGains = [...tree.child.keys()]
    .filter((join) => !grey.includes(tree.child[join]))
    .map((join) => gain(tree.child[join], tree.parent[join]));
  expect(blueGains.map(Math.sign)).toEqual([1, 1, 1, 1]);
  for (const word of GREY_WORDS)
    for (const place of range(0, 4).filter((at) => word[at] === '1')) {
      expect(gain(trees.cycleOfWord(word), trees.targetOfSwap(word, place))).toBeGreaterThanOrEqual(
        0,
      );
      expect(literal.deBruijn(trees.salaWithSwapAt(word, place).bits.join(''), 6)).toBe(true);
    }
});

test('the three facts hold for every label, with the reasons that the lesson gives', () => {
  const zerosIn = (word) => Math.max(...word.split('1').map(({ length }) => length));
  const follow = (state) => {
    let bits = state;
    while (bits.length < 2 * state.length - 1) bits += literal.prr(bits.slice(-state.length));
    return bits.slice(1);
  };
  for (const u of range(2, 8).flatMap((length) => literal.words(length))) {
    const [grey, blue] = [u.at(-1) + u, literal.not(u.at(-1)) + u];
    expect([follow(grey), follow(blue)]).toEqual([u + u, u + literal.not(u)]);
    const [greyRun, blueRun] = [grey, blue].map(longestZerosOnRing);
    if (u.startsWith('1') || u.endsWith('1')) {
      expect(greyRun).toBe(zerosIn(u));
      expect(blueRun).toBeGreaterThanOrEqual(greyRun);
    }
    if (literal.necklace(u + literal.not(u))) {
      expect([u.startsWith('0'.repeat(blueRun)), u.at(-1)]).toEqual([true, '0']);
      expect(greyRun).toBeGreaterThan(blueRun);
    }
  }
});

test('the collar of Υ₂ is k zeros back from the top bead', () => {
  for (const word of GREY_WORDS.filter((it) => it !== '11111' && it !== '00000')) {
    const hollow = range(0, 4).filter((place) => word[place] === '0');
    for (const k of range(0, 11)) {
      const { swapped } = trees.swapOnRing(joinCycles(settingsOf({ rule: 'upsilon2', k })), word);
      expect(swapped).toBe(hollow.at(-k % hollow.length));
    }
  }
});

test.each([
  ['sala', SALA_QUIZ, [0]],
  ['upsilon2', UPSILON_QUIZ, range(0, 11)],
])(
  'what the exercise teaches is the rule %s, on every label',
  (rule, { wordsOf, questions }, ks) => {
    for (const k of ks)
      for (const u of literal.words(5))
        expect(literal.necklace(wordsOf(u, k).tested), `${u}, k = ${k}`).toBe(
          literal.swaps[rule](u, k),
        );
    // Both tests are asked, each with both answers.
    const cases = questions.map(
      ({ state, k = 0 }) => state.at(-1) + literal.swaps[rule](state.slice(1), k),
    );
    expect(new Set(cases).size).toBe(4);
  },
);
