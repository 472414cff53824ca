/** The functions on words that formulas have beyond Python's own. */

import { MAX_MAXIMAL_ORDER } from '../limits.ts';
import { plainSuccessor, type Feedback } from '../registers/feedback.ts';
import {
  complement,
  countOnes,
  indexOfNth,
  rotateLeft,
  runLengths,
  stateBits,
  stateValue,
  type Bits,
} from '../words/bits.ts';
import { isCoNecklace, isNecklace, periodOf } from '../words/necklace.ts';
import { order } from './comparisons.ts';
import { Fault } from './fault.ts';
import type { Builtin } from './python-functions.ts';
import { asNumber, checkLength, showValue, spend, spendOnText, type Value } from './values.ts';

function asWord(value: Value, name: string): Bits {
  if (typeof value !== 'string' || /[^01]/.test(value))
    throw new Fault(`${name} needs a string of 0 and 1, such as u, not ${showValue(value)}.`);
  spendOnText(value.length);
  return value;
}

/** Lists rotate too, so that a rule can work on `runs(u)`. */
const asRotatable = (value: Value, name: string): Bits | Value[] =>
  Array.isArray(value) ? value : asWord(value, name);

function rotated(items: Bits | Value[], places: number): Value {
  const cut = ((places % items.length) + items.length) % items.length || 0;
  if (typeof items === 'string') return rotateLeft(items, cut);
  spend(items.length);
  return [...items.slice(cut), ...items.slice(0, cut)];
}

/** The first `count` substrings of this length. The word must be long enough. */
function windowsOf(word: Bits, count: number, length: number): Bits[] {
  spend(count * (1 + length / 64));
  const windows: Bits[] = [];
  for (let i = 0; i < count; i++) windows.push(word.slice(i, i + length));
  return windows;
}

function rotationsOf(items: Bits | Value[]): Value[] {
  if (typeof items === 'string') return windowsOf(items + items, items.length, items.length);
  return items.map((_, i) => rotated(items, i));
}

/** Builds the function Λ or Θ. `places` gives how far r ≥ 1 applications of it rotate the word. */
function shift(name: string, places: (word: Bits, r: number) => number): Builtin {
  return ([value, second], named) => {
    const [word, r] = [asWord(value, name), asNumber(second ?? named ?? 1, `The r of ${name}`)];
    if (r < 0) throw new Fault(`${name} cannot be applied ${r} times. r must be 0 or more.`);
    return r === 0 ? word : rotateLeft(word, places(word, r));
  };
}

function cycleFunction(feedback: Feedback): Builtin {
  const { n } = feedback;
  const successor = feedback.name || n > MAX_MAXIMAL_ORDER ? undefined : plainSuccessor(feedback);
  return ([value]) => {
    const state = asWord(value, 'cycle');
    if (state.length !== n)
      throw new Fault(
        `cycle needs a state of n = ${n} bits, such as u + '0', and ${showValue(state)} has ${state.length}.`,
      );
    if (!successor) {
      const loop = feedback.shortCycles!.loopOf(state);
      return windowsOf(loop.repeat(3), periodOf(loop), n);
    }
    const [first, states] = [stateValue(state), [state]];
    for (let at = successor(first); at !== first; at = successor(at))
      checkLength(states.push(stateBits(at, n)));
    spend(states.length);
    return states;
  };
}

export function wordFunctions(feedback: Feedback): Record<WordFunction, Builtin> {
  return { ...ON_ANY_REGISTER, cycle: cycleFunction(feedback) };
}

type WordFunction = keyof typeof ON_ANY_REGISTER | 'cycle';

const ON_ANY_REGISTER = {
  necklace([value]) {
    const items = asRotatable(value, 'necklace');
    if (typeof items === 'string') return isNecklace(items);
    return rotationsOf(items).every((other) => order(items, other) <= 0);
  },
  conecklace: ([value]) => value === '' || isCoNecklace(asWord(value, 'conecklace')),
  complement: ([value]) => complement(asWord(value, 'complement')),
  ones: ([value]) => countOnes(asWord(value, 'ones')),
  zeros([value]) {
    const word = asWord(value, 'zeros');
    return word.length - countOnes(word);
  },
  runs([value]) {
    const runs = runLengths(asWord(value, 'runs'));
    spend(runs.length / 16);
    return runs;
  },
  rotate: ([value, places]) =>
    rotated(asRotatable(value, 'rotate'), asNumber(places, 'The i of rotate')),
  rotations: ([value]) => rotationsOf(asRotatable(value, 'rotations')),
  Lambda: shift('Lambda', (word, r) => {
    const ones = countOnes(word);
    return ones === 0 ? 0 : indexOfNth(word, 1, ((r - 1) % ones) + 1) + 1;
  }),
  Theta: shift('Theta', (word, r) => {
    const zeros = word.length - countOnes(word);
    // A word that starts with 0 is already at its first zero, so r steps lead to zero number r + 1.
    const passed = word.startsWith('0') ? r : r - 1;
    return zeros === 0 ? 0 : indexOfNth(word, 0, (passed % zeros) + 1);
  }),
} satisfies Record<string, Builtin>;
