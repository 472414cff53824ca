import { isTree } from '../joining/joining.ts';
import { joinCycles } from '../joining/run-rule.ts';
import { measureAll, type MeasureValues } from '../measures/catalogue.ts';
import { rulesGiving } from '../recognise/recognise.ts';
import { feedbackOf, haveSameCycles, type Settings } from '../settings/settings.ts';
import type { Bits } from '../words/bits.ts';
import { labelsSwappedIn } from './swapped.ts';

/** One member of a family, measured. */
export interface FamilyRow extends MeasureValues {
  settings: Settings;
  /** The sequence, or its first MOST_BITS_KEPT bits. */
  bits: Bits;
  /** Its swapped labels as a text, for telling the sequences of one register apart. */
  fingerprint: string;
  /** The tree's depth, or NaN if the swaps are no tree. */
  depth: number;
  /** The other named rules that give the same sequence. */
  sameAs: Settings[];
}

const MOST_BITS_KEPT = 1024;

export function measureMember(settings: Settings): FamilyRow {
  const joining = joinCycles(settings);
  const { bits, tree } = joining;
  return {
    settings,
    bits: bits.subarray(0, MOST_BITS_KEPT).join(''),
    fingerprint: labelsSwappedIn(bits, feedbackOf(settings)).key(),
    ...measureAll(bits),
    depth: isTree(joining) ? tree.depth.reduce((most, depth) => Math.max(most, depth)) : NaN,
    sameAs: rulesGiving(bits, settings.n).filter(
      (other) => other.rule !== settings.rule || !haveSameCycles(other, settings),
    ),
  };
}
