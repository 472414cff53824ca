import { countOnes, type Bits } from '../../../core/words/bits.ts';

/** A hint at why a loop of eight bits is not yet a de Bruijn sequence, or undefined if it is one. */
export function flipHint(bits: Bits): string | undefined {
  const hasThree = (bit: string): boolean =>
    (bits + bits).includes(bit.repeat(3)) && !(bits + bits).includes(bit.repeat(4));
  if (countOnes(bits) !== 4) return 'You need four ones and four zeros.';
  if (!hasThree('1')) return 'Put three ones in a row, but not four.';
  if (!hasThree('0')) return 'Put three zeros in a row as well.';
  return undefined;
}
