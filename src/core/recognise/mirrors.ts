/**
 * A de Bruijn sequence is still de Bruijn when reversed or complemented. A named rule may
 * give such a mirror image.
 */

import type { Settings } from '../settings/settings.ts';
import { rulesGiving } from './recognise.ts';

/** The words for each mirror image, keyed by its field in the checker's report. */
export const MIRRORS = {
  reversed: 'reversed',
  complemented: 'complemented',
  reversedAndComplemented: 'reversed and complemented',
};

export type MirrorName = keyof typeof MIRRORS;

export const MIRROR_NAMES = Object.keys(MIRRORS) as MirrorName[];

/** For each mirror image of the sequence, the named rules that give it. */
export function rulesGivingMirrors(bits: Uint8Array, n: number): Record<MirrorName, Settings[]> {
  // One copy is changed in place, since at the largest n it takes 268 MB.
  const image = new Uint8Array(bits).reverse();
  const reversed = rulesGiving(image, n);
  for (let i = 0; i < image.length; i++) image[i] ^= 1;
  const reversedAndComplemented = rulesGiving(image, n);
  return { reversed, complemented: rulesGiving(image.reverse(), n), reversedAndComplemented };
}
