import { PRR } from '../registers/named.ts';
import { findRule } from '../rules/catalogue.ts';
import type { Settings } from '../settings/settings.ts';
import { avalanche } from '../words/hash.ts';

/** A rule's member with this parameter, on the same register and swaps where it takes them. */
function memberOf({ n, register = PRR.id, swaps }: Settings, rule: string, k: bigint): Settings {
  const { register: own, takesSwaps } = findRule(rule);
  return { n, rule, k, picks: [], ...(!own && { register }), ...(takesSwaps && { swaps }) };
}

/** How many members these rules have together: one for each parameter. */
export function countMembers(rules: string[], n: number): bigint {
  return rules.reduce((sum, rule) => sum + findRule(rule).parameter.count(n), 0n);
}

/** Up to `most` members from the one numbered `first`, counting from 0 through the rules in turn. */
export function listMembers(
  rules: string[],
  base: Settings,
  first: bigint,
  most: number,
): Settings[] {
  const members: Settings[] = [];
  let skip = first;
  for (const rule of rules) {
    const { parameter } = findRule(rule);
    const count = parameter.count(base.n);
    for (let i = skip; i < count && members.length < most; i++)
      members.push(memberOf(base, rule, parameter.first + i));
    skip = skip > count ? skip - count : 0n;
  }
  return members;
}

/** All of a rule's members or, if they are more than `most`, that many spread over its range. */
export function sampleMembers(rule: string, base: Settings, most: number): Settings[] {
  const { parameter } = findRule(rule);
  const count = parameter.count(base.n);
  if (count <= BigInt(most)) return listMembers([rule], base, 0n, most);
  // Equal strides would all agree modulo the small weights, so each is nudged within its stride.
  const stride = count / BigInt(most);
  return Array.from({ length: most }, (_, i) => {
    const k = parameter.first + BigInt(i) * stride + (BigInt(avalanche(i)) % stride);
    return memberOf(base, rule, k);
  });
}
