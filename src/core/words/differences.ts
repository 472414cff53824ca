import { bitAt, type Bits } from './bits.ts';

/** For each two neighbouring bits, 1 if they differ (Lempel's D): 011010 gives 10111. */
export function differencesOf(bits: Bits): Bits {
  return Array.from(bits.slice(1), (_, i) => bitAt(bits, i) ^ bitAt(bits, i + 1)).join('');
}
