import { InputError, orRefusal, quote } from '../text/input-error.ts';
import { parseState, readWord } from '../text/word-input.ts';
import { complement, stateValue } from '../words/bits.ts';
import { isCoNecklace, isNecklace } from '../words/necklace.ts';
import type { CycleTable } from './cycles.ts';
import { KINDS } from './kinds.ts';

/** Whether the text has letters that cannot be part of a state. Those in `0x1ff` or `b'0011'` are allowed. */
const hasStrayLetters = (text: string, n: number): boolean =>
  /[a-z]/i.test(text) && orRefusal(() => readWord(text, n, '')) instanceof InputError;

/** Finds a cycle by its name, such as P5 or c₂, by the word that lists show, or by one of its states. */
export function searchCycles(cycles: CycleTable, text: string): { cycle: number; state?: number } {
  const { n, groups } = cycles;
  const names = groups
    .map(({ kind, count }) => `from ${KINDS[kind].letter}1 to ${KINDS[kind].letter}${count}`)
    .join(' and ');
  const [, letter, digits] =
    /^\s*([A-Z])[\s_]*(\d+)\s*$/.exec(text.normalize('NFKC').toUpperCase()) ?? [];
  if (letter) {
    const group = groups.find(({ kind }) => KINDS[kind].letter === letter);
    if (group && Number(digits) >= 1 && Number(digits) <= group.count)
      return { cycle: group.first + Number(digits) - 1 };
    throw new InputError(`There is no cycle ${letter}${digits}: at n = ${n} they run ${names}.`);
  }
  if (hasStrayLetters(text, n))
    throw new InputError(`${quote(text)} is neither a name, ${names}, nor a state of ${n} bits.`);
  const [, word = text, mark] = /^\s*([01]+)\s*(~?)\s*$/.exec(text) ?? [];
  // A word of n − 1 bits names a cycle only on the PRR, which is the one register with two kinds of cycle.
  if (mark !== undefined && word.length === n - 1 && groups.length > 1) {
    const repeatsFlipped = mark === '~' || (isCoNecklace(word) && !isNecklace(word));
    const last = repeatsFlipped ? complement(word[0]) : word[0];
    return { cycle: cycles.cycleOfState[stateValue(word + last)] };
  }
  const state = stateValue(parseState(word, n, 'A state'));
  return { cycle: cycles.cycleOfState[state], state };
}
