import { complement, rotateLeft, type Bits } from './bits.ts';

/**
 * One round of Duval's factorisation, in O(n). If some necklace starts with this word, returns the length of the
 * word's longest Lyndon prefix, and otherwise 0.
 */
function lyndonPeriod(word: Bits): number {
  let period = 1;
  for (let i = 1; i < word.length; i++) {
    const difference = word.charCodeAt(i) - word.charCodeAt(i - period);
    if (difference < 0) return 0;
    if (difference > 0) period = i + 1;
  }
  return period;
}

export const startsNecklace = (word: Bits): boolean => lyndonPeriod(word) > 0;

/** Whether no rotation of the word is less than it. */
export function isNecklace(word: Bits): boolean {
  const period = lyndonPeriod(word);
  return period > 0 && word.length % period === 0;
}

export function isCoNecklace(word: Bits): boolean {
  // A quick rejection: word + complement has both bits, so as a necklace it must start with 0 and end in 1.
  return word.startsWith('0') && word.endsWith('0') && isNecklace(word + complement(word));
}

/** The least rotation of the word, in O(n). It compares two candidate starts, and the greater one skips ahead. */
export function necklaceOf(word: Bits): Bits {
  const twice = word + word;
  let best = 0;
  let rival = 1;
  let matched = 0;
  while (rival < word.length && matched < word.length) {
    const difference = twice.charCodeAt(best + matched) - twice.charCodeAt(rival + matched);
    if (difference === 0) {
      matched++;
      continue;
    }
    if (difference < 0) {
      rival += matched + 1;
    } else {
      best = Math.max(best + matched + 1, rival);
      rival = best + 1;
    }
    matched = 0;
  }
  return rotateLeft(word, best);
}

/** The fewest places by which the word can be rotated onto itself: 2 for 010101. */
export function periodOf(word: Bits): number {
  return (word + word).indexOf(word, 1);
}
