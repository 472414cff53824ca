import { PRR } from '../registers/named.ts';
import { findRule } from '../rules/catalogue.ts';
import { ownRange, type KRange } from '../rules/parameters/parameter.ts';
import type { Settings } from '../settings/settings.ts';
import { avalanche } from '../words/hash.ts';

/** The settings for this rule and k. The register, swaps, formula and range are copied over if the rule takes them. */
export function memberOf(
  { n, register = PRR.text, swaps, formula, ks }: Settings,
  rule: string,
  k: bigint,
): Settings {
  const { register: own, takesSwaps, takesFormula } = findRule(rule);
  return {
    n,
    rule,
    k,
    picks: [],
    ...(!own && { register }),
    ...(takesSwaps && { swaps }),
    ...(takesFormula && { formula, ...(ks && { ks }) }),
  };
}

const rangeOfRule = (rule: string, { n }: Settings): KRange =>
  ownRange(findRule(rule).parameter, n);

/** How many members these rules have together: one for each parameter. A `range` replaces each rule's own. */
export function countMembers(rules: string[], base: Settings, range?: KRange): bigint {
  return rules.reduce((sum, rule) => sum + (range ?? rangeOfRule(rule, base)).count, 0n);
}

/** Up to `most` members, starting at index `first`. Members are numbered from 0, rule after rule. */
export function listMembers(
  rules: string[],
  base: Settings,
  first: bigint,
  most: number,
  range?: KRange,
): Settings[] {
  const members: Settings[] = [];
  let skip = first;
  for (const rule of rules) {
    const { first: firstK, count } = range ?? rangeOfRule(rule, base);
    for (let i = skip; i < count && members.length < most; i++)
      members.push(memberOf(base, rule, firstK + i));
    skip = skip > count ? skip - count : 0n;
  }
  return members;
}

/** A number below `limit` that depends on `seed` alone. */
function scatter(seed: number, limit: bigint): bigint {
  let value = BigInt(avalanche(seed));
  for (let word = 1; limit >> BigInt(32 * word) > 0n; word++)
    value = (value << 32n) | BigInt(avalanche(avalanche(seed) + word));
  return value % limit;
}

/** All of a rule's members or, if they are more than `most`, that many spread over its range. */
export function sampleMembers(
  rule: string,
  base: Settings,
  most: number,
  range = rangeOfRule(rule, base),
): Settings[] {
  const { first, count } = range;
  if (count <= BigInt(most)) return listMembers([rule], base, 0n, most, range);
  // A rule uses k modulo a label's weight, and evenly spaced values of k could all agree modulo the
  // small weights. So each gets a pseudo-random offset within its stride.
  const stride = count / BigInt(most);
  return Array.from({ length: most }, (_, i) =>
    memberOf(base, rule, first + BigInt(i) * stride + scatter(i, stride)),
  );
}
