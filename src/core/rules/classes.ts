import type { Notation } from '../text/notation.ts';
import {
  allOnes,
  allZeros,
  complement,
  countOnes,
  indexOfNth,
  rotateLeft,
  type Bits,
} from '../words/bits.ts';
import { periodOf } from '../words/necklace.ts';
import type { LabelTest } from './label-test.ts';
import { testCoNecklace } from './word-tests.ts';

/**
 * One of the paper's generic classes. It fixes the label that joins each CCR cycle to its parent,
 * and leaves a choice of label in each PCR cycle but the root.
 */
export interface RuleClass {
  id: 'psi' | 'upsilon';
  symbol: string;
  theorem: string;
  rootState: (n: number) => Bits;
  /** Whether a label is one that a PCR cycle may choose. `choiceCondition` says the same in words. */
  isChoice(u: Bits): boolean;
  choiceCondition: string;
  /** Each bit of a word that equals `marker` gives one choice: the rotation that `choiceAt` makes at that bit. */
  marker: 0 | 1;
  choiceAt(word: Bits, index: number): Bits;
  /** The test for a label that is not a choice. `otherCase` says the same in words. */
  testOther: LabelTest;
  otherCase: Notation;
}

export const PSI: RuleClass = {
  id: 'psi',
  symbol: 'Ψ',
  theorem: 'Theorem 6',
  rootState: allZeros,
  isChoice: (u) => u.startsWith('1'),
  choiceCondition: 'starts with 1',
  marker: 1,
  choiceAt: rotateLeft,
  testOther: (u, show) => testCoNecklace('u', u, show),
  otherCase: 'u starts with 0 and is a co-necklace',
};

export const UPSILON: RuleClass = {
  id: 'upsilon',
  symbol: 'Υ',
  theorem: 'Theorem 10',
  rootState: allOnes,
  isChoice: (u) => u.endsWith('0'),
  choiceCondition: 'ends in 0',
  marker: 0,
  choiceAt: (word, index) => rotateLeft(word, index + 1),
  testOther(u, show) {
    show?.('u', u, 'ends in 1, so take its complement');
    return testCoNecklace('y', complement(u), show);
  },
  otherCase: 'u ends in 1 and its complement y is a co-necklace',
};

export const CLASSES = [PSI, UPSILON];

/** A rule of the class in one sentence. `where` is the place at which it joins a PCR cycle. */
export function describePlainly({ marker }: RuleClass, where: string): string {
  return `Each grey cycle makes its join ${where}, and all the joins lead to the cycle of ${marker ? 'zeros' : 'ones'}.`;
}

/** A whole rule of the class, from a test that accepts one choice in each PCR cycle. */
export function classTest(ruleClass: RuleClass, testChoice: LabelTest): LabelTest {
  return (u, show) => (ruleClass.isChoice(u) ? testChoice : ruleClass.testOther)(u, show);
}

/** How many different labels the cycle with this necklace can choose from. */
export function countChoices({ marker }: RuleClass, necklace: Bits): number {
  const period = periodOf(necklace);
  const ones = countOnes(necklace.slice(0, period));
  return marker === 1 ? ones : period - ones;
}

/** The choices are numbered from 0, in the order of their markers in the necklace. */
export function nthChoice(ruleClass: RuleClass, necklace: Bits, number: number): Bits {
  return ruleClass.choiceAt(necklace, indexOfNth(necklace, ruleClass.marker, number + 1));
}

/** The state of a PCR cycle that has this label. */
export function pcrState(u: Bits): Bits {
  return u.slice(-1) + u;
}

/** The states whose successor the class lets the PCR cycle with this necklace swap. */
export function allowedStates(ruleClass: RuleClass, necklace: Bits): Bits[] {
  return Array.from({ length: countChoices(ruleClass, necklace) }, (_, i) =>
    pcrState(nthChoice(ruleClass, necklace, i)),
  );
}
