/** Single steps along the least de Bruijn sequence, over `base` symbols. */

import { isNecklace } from '../words/necklace.ts';
import { symbolAt, wordOf, type Word } from '../words/symbols.ts';

/**
 * The next state, by the rule of Gabric, Sawada, Williams and Wong, which on bits is granddaddy. Write the label as
 * a run of the greatest symbol, then the rest. A symbol x "fits" if rest + x + run is a necklace. If the state's
 * first symbol does not fit, it is appended unchanged. Otherwise the next symbol that fits is appended, wrapping
 * round from the greatest to the least.
 */
export function nextInLeast(state: Word, base: number): Word {
  const [first, label] = [symbolAt(state, 0), state.slice(1)];
  let run = 0;
  while (symbolAt(label, run) === base - 1) run++;
  const fits = (symbol: number): boolean =>
    isNecklace(label.slice(run) + wordOf(symbol) + label.slice(0, run));
  if (!fits(first)) return label + state[0];
  let next = (first + 1) % base;
  while (!fits(next)) next++;
  return label + wordOf(next);
}

/**
 * The last necklace repeats the greatest symbol. Unlike the others, it is not the window at which its period
 * starts.
 */
export function isLastNecklace(necklace: Word, base: number): boolean {
  return symbolAt(necklace, 0) === base - 1;
}

/**
 * Steps forward, at most 2n times, to the start of a necklace's period, where the window equals that necklace.
 * `passed` holds the symbols that were stepped over.
 */
export function walkToNecklace(start: Word, base: number): { passed: Word; necklace: Word } {
  let passed = '';
  let state = start;
  while (!isNecklace(state) || isLastNecklace(state, base)) {
    passed += state[0];
    state = nextInLeast(state, base);
  }
  return { passed, necklace: state };
}
