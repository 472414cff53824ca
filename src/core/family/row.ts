import { isTree } from '../joining/joining.ts';
import { joinCycles } from '../joining/run-rule.ts';
import { measureAll, type MeasureValues } from '../measures/catalogue.ts';
import { rulesGiving } from '../recognise/recognise.ts';
import { haveSameCycles, type Settings } from '../settings/settings.ts';
import type { Bits } from '../words/bits.ts';
import { avalanche } from '../words/hash.ts';

/** One member of a family, measured. */
export interface FamilyRow extends MeasureValues {
  settings: Settings;
  /** The sequence, or its first MOST_BITS_KEPT bits. */
  bits: Bits;
  /** A 64-bit hash of the whole sequence, for telling sequences apart. */
  fingerprint: string;
  /** The tree's depth, or NaN if the swaps are no tree. */
  depth: number;
  /** The other named rules that give the same sequence. */
  sameAs: Settings[];
}

const MOST_BITS_KEPT = 1024;

function fingerprintOf(bits: Uint8Array): string {
  let [a, b] = [1, 2];
  for (let i = 0; i < bits.length; i += 8) {
    let byte = 0;
    for (let j = i; j < i + 8; j++) byte = 2 * byte + bits[j];
    a = avalanche(a ^ byte);
    b = avalanche(b + a + byte);
  }
  return `${a}-${b}`;
}

export function measureMember(settings: Settings): FamilyRow {
  const joining = joinCycles(settings);
  const { bits, tree } = joining;
  return {
    settings,
    bits: bits.subarray(0, MOST_BITS_KEPT).join(''),
    fingerprint: fingerprintOf(bits),
    ...measureAll(bits),
    depth: isTree(joining) ? tree.depth.reduce((most, depth) => Math.max(most, depth)) : NaN,
    sameAs: rulesGiving(bits, settings.n).filter(
      (other) => other.rule !== settings.rule || !haveSameCycles(other, settings),
    ),
  };
}
