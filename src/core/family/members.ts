import { mentionsK } from '../formula/text.ts';
import { PRR } from '../registers/named.ts';
import { findRule } from '../rules/catalogue.ts';
import type { Settings } from '../settings/settings.ts';
import { avalanche } from '../words/hash.ts';

/** The settings for this rule and k. The register, swaps and formula are copied over if the rule takes them. */
function memberOf(
  { n, register = PRR.text, swaps, formula }: Settings,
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
    ...(takesFormula && { formula }),
  };
}

/** The rule's first parameter, and how many it has. A formula that ignores k has only the one in `base`. */
export function parametersOf(rule: string, base: Settings): { first: bigint; count: bigint } {
  const { parameter, takesFormula } = findRule(rule);
  if (takesFormula && !mentionsK(base.formula!)) return { first: base.k, count: 1n };
  return { first: parameter.first, count: parameter.count(base.n) };
}

/** How many members these rules have together: one for each parameter. */
export function countMembers(rules: string[], base: Settings): bigint {
  return rules.reduce((sum, rule) => sum + parametersOf(rule, base).count, 0n);
}

/** Up to `most` members, starting at index `first`. Members are numbered from 0, rule after rule. */
export function listMembers(
  rules: string[],
  base: Settings,
  first: bigint,
  most: number,
): Settings[] {
  const members: Settings[] = [];
  let skip = first;
  for (const rule of rules) {
    const { first: firstK, count } = parametersOf(rule, base);
    for (let i = skip; i < count && members.length < most; i++)
      members.push(memberOf(base, rule, firstK + i));
    skip = skip > count ? skip - count : 0n;
  }
  return members;
}

/** All of a rule's members or, if they are more than `most`, that many spread over its range. */
export function sampleMembers(rule: string, base: Settings, most: number): Settings[] {
  const { parameter } = findRule(rule);
  const count = parameter.count(base.n);
  if (count <= BigInt(most)) return listMembers([rule], base, 0n, most);
  // A rule uses k modulo a label's weight, and evenly spaced values of k could all agree modulo the
  // small weights. So each gets a pseudo-random offset within its stride.
  const stride = count / BigInt(most);
  return Array.from({ length: most }, (_, i) => {
    const k = parameter.first + BigInt(i) * stride + (BigInt(avalanche(i)) % stride);
    return memberOf(base, rule, k);
  });
}
