import { InputError, quote } from '../text/input-error.ts';
import { parseState } from '../text/state-input.ts';
import { complement, stateValue } from '../words/bits.ts';
import { isCoNecklace, isNecklace } from '../words/necklace.ts';
import type { CycleTable } from './cycles.ts';

/** Finds a cycle by its name, such as P5 or c₂, by the word that lists show, or by one of its states. */
export function searchCycles(cycles: CycleTable, text: string): { cycle: number; state?: number } {
  const { n, count, pcrCount } = cycles;
  const [, letter, digits] =
    /^\s*([PC])[\s_]*(\d+)\s*$/.exec(text.normalize('NFKC').toUpperCase()) ?? [];
  if (letter) {
    const [first, total] = letter === 'P' ? [0, pcrCount] : [pcrCount, count - pcrCount];
    if (Number(digits) >= 1 && Number(digits) <= total)
      return { cycle: first + Number(digits) - 1 };
    const range =
      total === 0 ? 'this register has none' : `they run from ${letter}1 to ${letter}${total}`;
    throw new InputError(`There is no cycle ${letter}${digits}: at n = ${n} ${range}.`);
  }
  if (/[a-z]/i.test(text.replace(/^0b/, ''))) {
    throw new InputError(
      `${quote(text)} is neither a name, such as P2 or C1, nor a state of ${n} bits.`,
    );
  }
  const [, word = text, mark] = /^\s*([01]+)\s*(~?)\s*$/.exec(text) ?? [];
  // Only on the PRR, which has both kinds, is a cycle's word shorter than a state.
  if (mark !== undefined && word.length === n - 1 && pcrCount > 0 && pcrCount < count) {
    const repeatsFlipped = mark === '~' || (isCoNecklace(word) && !isNecklace(word));
    const last = repeatsFlipped ? complement(word[0]) : word[0];
    return { cycle: cycles.cycleOfState[stateValue(word + last)] };
  }
  const state = stateValue(parseState(word, n, 'A state'));
  return { cycle: cycles.cycleOfState[state], state };
}
