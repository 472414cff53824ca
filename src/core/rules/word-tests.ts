import { abridge, type Notation } from '../text/notation.ts';
import { complement, type Bits } from '../words/bits.ts';
import { isCoNecklace, isNecklace, necklaceOf } from '../words/necklace.ts';
import type { Show } from './label-test.ts';

export const NECKLACE_TERM: Notation = 'A necklace is the least of its rotations.';
export const CO_NECKLACE_TERM: Notation =
  'x is a co-necklace if x followed by ~x, its complement, is a necklace.';

export function testNecklace(name: Notation, word: Bits, show?: Show): boolean {
  const passes = isNecklace(word);
  show?.(
    name,
    word,
    passes
      ? 'is a necklace: no rotation is less'
      : `is no necklace: \`${abridge(necklaceOf(word))}\` is less`,
  );
  return passes;
}

export function testCoNecklace(name: Notation, word: Bits, show?: Show): boolean {
  const passes = isCoNecklace(word);
  if (show) {
    show(name, word, passes ? 'is a co-necklace, because' : 'is no co-necklace, because');
    testNecklace(`${name} ~${name}`, word + complement(word), show);
  }
  return passes;
}
