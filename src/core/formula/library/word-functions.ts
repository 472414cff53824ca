/** The functions on words that formulas have beyond Python's own. `cycle` needs the register, and has its own file. */

import { complement, countOnes, indexOfNth, rotateLeft, runLengths } from '../../words/bits.ts';
import type { Bits } from '../../words/bits.ts';
import { isCoNecklace, isNecklace } from '../../words/necklace.ts';
import { Fault } from '../fault.ts';
import { spend } from '../values/budget.ts';
import { order } from '../values/comparisons.ts';
import { minus, modulo } from '../values/integers.ts';
import { checkOrdered } from '../values/iteration.ts';
import { showValue } from '../values/show.ts';
import { asInteger, list, Sequence, type Integer, type Run, type Value } from '../values/values.ts';
import type { WORD_FUNCTIONS } from '../vocabulary.ts';
import type { Functions } from './table.ts';
import { asWord, inFormOf, windowsOf } from './words.ts';

/** Any list rotates, so that a rule can work on `runs(u)`. */
function asRotatable(value: Value, name: string): Bits | Sequence {
  if (!(value instanceof Sequence)) return asWord(value, name);
  checkOrdered(value);
  return value;
}

function rotated(word: Bits | Sequence, places: Integer): Value {
  const cut = Number(modulo(places, word.length || 1));
  if (typeof word !== 'string')
    return new Sequence(word.type, word.items.slice(cut).concat(word.items.slice(0, cut)));
  return rotateLeft(word, cut);
}

function rotationsOf(word: Bits | Sequence): Value[] {
  if (typeof word === 'string') return windowsOf(word + word, word.length, word.length);
  return word.items.map((_, i) => rotated(word, i));
}

/** `isNecklace`, for any items that can be compared. */
function isNecklaceOfItems(word: Sequence): boolean {
  const { items } = word;
  spend(items.length);
  let period = 1;
  for (let i = 1; i < items.length; i++) {
    const difference = order(items[i], items[i - period]);
    if (difference < 0) return false;
    if (difference > 0) period = i + 1;
  }
  return items.length % period === 0;
}

/** Builds the function Λ or Θ. `places` gives how far r ≥ 1 applications of it rotate the word. */
function shift(name: string, places: (word: Bits, r: Integer) => number): Run {
  const subject = `The r of ${name}`;
  return (value, times = 1) => {
    const [word, r] = [asWord(value, name), asInteger(times, subject)];
    if (r < 0)
      throw new Fault(`${name} cannot be applied ${showValue(r)} times. r must be 0 or more.`);
    return inFormOf(value, r === 0 ? word : rotateLeft(word, places(word, r)));
  };
}

export const ON_WORDS: Functions<Omit<typeof WORD_FUNCTIONS, 'cycle'>> = {
  necklace(value) {
    const word = asRotatable(value, 'necklace');
    return typeof word === 'string' ? isNecklace(word) : isNecklaceOfItems(word);
  },
  conecklace(value) {
    const word = asWord(value, 'conecklace');
    return word === '' || isCoNecklace(word);
  },
  complement: (value) => inFormOf(value, complement(asWord(value, 'complement'))),
  ones: (value) => countOnes(asWord(value, 'ones')),
  zeros(value) {
    const word = asWord(value, 'zeros');
    return word.length - countOnes(word);
  },
  runs(value) {
    const lengths = runLengths(asWord(value, 'runs'));
    // Half of the list's cost is given back, so that a formula from an earlier release stays within the limit.
    spend(-lengths.length / 16);
    return list(lengths);
  },
  rotate: (value, places) =>
    rotated(asRotatable(value, 'rotate'), asInteger(places, 'The i of rotate')),
  rotations: (value) => list(rotationsOf(asRotatable(value, 'rotations'))),
  Lambda: shift('Lambda', (word, r) => {
    const ones = countOnes(word);
    return ones === 0 ? 0 : indexOfNth(word, 1, Number(modulo(minus(r, 1), ones)) + 1) + 1;
  }),
  Theta: shift('Theta', (word, r) => {
    const zeros = word.length - countOnes(word);
    // A word that starts with 0 is already at its first zero, so r steps lead to zero number r + 1.
    const passed = word.startsWith('0') ? r : minus(r, 1);
    return zeros === 0 ? 0 : indexOfNth(word, 0, Number(modulo(passed, zeros)) + 1);
  }),
};
