/** A whole family at one n: how many of its members are de Bruijn, how many differ, and which are best. */

import { openSource } from '../generate/open-source.ts';
import { takeBits } from '../generate/source.ts';
import {
  MAX_COUNTED_BITS,
  MAX_COUNTED_MEMBERS,
  MAX_SAMPLED_BITS,
  MAX_SAMPLED_MEMBERS,
  MEMBERS_WITHOUT_RANGE,
} from '../limits.ts';
import { MEASURE_NAMES, MEASURES, type MeasureName } from '../measures/catalogue.ts';
import { formulaSwaps } from '../rules/formula.ts';
import { feedbackOf, givenBy, ruleOf, type Settings } from '../settings/settings.ts';
import { InputError, orRefusal } from '../text/input-error.ts';
import { allZeros } from '../words/bits.ts';
import { once } from '../words/once.ts';
import { asPart } from '../words/progress.ts';
import { sampleMembers } from './members.ts';
import { rangeOf, type FamilyRange } from './range.ts';
import { labelsSwappedIn } from './swapped.ts';

/** The measures by which a member can be the best. */
export const RANKED_MEASURES = MEASURE_NAMES.filter((name) => MEASURES[name].isLowerBetter);

export interface FamilyCount {
  n: number;
  /** The rule at this n. Its k means nothing. */
  settings: Settings;
  range: FamilyRange;
  /** How many members there are. For an open range, how many were tried. */
  members: bigint;
  /** If the members tried are only a sample, `deBruijn` and `distinct` are lower bounds. */
  isSample: boolean;
  tried: number;
  deBruijn: number;
  distinct: number;
  /** Each measure's lowest value, with the first k that gives it. Empty if no member is de Bruijn. */
  best: Partial<Record<MeasureName, { value: number; k: bigint }>>;
  /** The first k that gives no de Bruijn sequence. */
  firstFailure?: bigint;
  /** How many members' formulas had a fault, and the first of them. The other failures leave several cycles. */
  faults: number;
  firstFault?: { k: bigint; message: string };
}

function membersToTry(base: Settings, { kind, first, count }: FamilyRange): Settings[] {
  const { n, rule } = base;
  const sample = Math.min(MAX_SAMPLED_MEMBERS, MAX_SAMPLED_BITS / 2 ** n);
  if (kind === 'open') {
    const few = Math.min(MEMBERS_WITHOUT_RANGE, sample);
    return sampleMembers(rule, base, few, { first, count: BigInt(few) });
  }
  const whole = Math.min(MAX_COUNTED_MEMBERS, MAX_COUNTED_BITS / 2 ** n);
  return sampleMembers(rule, base, count <= whole ? whole : sample, { first, count });
}

/**
 * A member's swapped labels as a key, or undefined if they leave several cycles. A formula's bits are made only when
 * asked for. A named rule gives its bits faster than it tests each label, so its labels are read from them.
 */
function runMember(member: Settings): { key: string; bits: () => Uint8Array } | undefined {
  const { n, k, formula } = member;
  const bits = once(() => takeBits(openSource(ruleOf(member), allZeros(n)), 2 ** n));
  if (formula === undefined)
    return { key: labelsSwappedIn(bits(), feedbackOf(member)).key(), bits };
  const { labels, cyclesLeft } = formulaSwaps(n, k, givenBy(member));
  return cyclesLeft === 1 ? { key: labels.key(), bits } : undefined;
}

function keepBest(best: FamilyCount['best'], bits: Uint8Array, k: bigint): void {
  for (const name of RANKED_MEASURES) {
    const value = MEASURES[name].of(bits);
    if (value < (best[name]?.value ?? Infinity)) best[name] = { value, k };
  }
}

/** A member that fails is counted, and the rest go on. Throws an InputError only if the formula or the range cannot be read. */
export function countFamily(settings: Settings): FamilyCount {
  const range = rangeOf(settings);
  const members = membersToTry(settings, range);
  const tried = members.length;
  const count: FamilyCount = {
    n: settings.n,
    settings,
    range,
    members: range.kind === 'open' ? BigInt(tried) : range.count,
    isSample: tried < range.count,
    tried,
    deBruijn: 0,
    distinct: 0,
    best: {},
    faults: 0,
  };
  const seen = new Set<string>();
  for (const [i, member] of members.entries()) {
    const outcome = asPart(i, tried, () => orRefusal(() => runMember(member)));
    if (outcome instanceof InputError || !outcome) count.firstFailure ??= member.k;
    if (outcome instanceof InputError) {
      count.faults++;
      count.firstFault ??= { k: member.k, message: outcome.message };
    } else if (outcome) {
      count.deBruijn++;
      if (!seen.has(outcome.key)) keepBest(count.best, outcome.bits(), member.k);
      count.distinct = seen.add(outcome.key).size;
    }
  }
  return count;
}
