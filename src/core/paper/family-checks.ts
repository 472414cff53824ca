/** The statements about whole families: Theorems 5, 7, 9, 11 and 12, Proposition 8 and Section 5. */

import { SETS_COUNT, type KnownCount } from '../family/known-counts.ts';
import { findRule } from '../rules/catalogue.ts';
import { SHIFT_RULES } from '../rules/shift-rules.ts';
import { counted, formatCount } from '../text/notation.ts';
import { asPart } from '../words/progress.ts';
import { fails, holds, type Check } from './finding.ts';
import { membersOfRule } from './members.ts';

/** Every member is de Bruijn. If the statement gives a `size`, that many are distinct. */
export const checkFamily =
  (id: string, size?: KnownCount): Check =>
  (subject, n) => {
    const { count, hashes, faulty } = membersOfRule(subject, id, n);
    if (faulty) return fails(`${faulty} repeats a pattern.`);
    const { symbol } = findRule(id);
    const whose =
      count === 1 ? 'the sequence' : `each of the ${formatCount(count)} sequences of ${symbol}`;
    if (!size) return holds(`${whose} has all ${formatCount(2 ** n)} patterns once.`);
    const distinct = hashes.size;
    const gives = `${symbol} gives ${counted(distinct, 'distinct de Bruijn sequence')}`;
    return size.at(n) === BigInt(distinct)
      ? { ...holds(`${gives}.`), distinct }
      : fails(`${gives}, not ${formatCount(size.at(n)!)}.`);
  };

/** Section 5 gives 2ⁿ⁻³ as a bound from above. Theorems 7 to 12 make it one from below. */
export const checkTotalSize: Check = (subject, n) => {
  const rules = SHIFT_RULES.map(({ id }, i) =>
    asPart(i, SHIFT_RULES.length, () => membersOfRule(subject, id, n)),
  );
  const faulty = rules.find((members) => members.faulty)?.faulty;
  if (faulty) return fails(`${faulty} repeats a pattern.`);
  const distinct = new Set(rules.flatMap(({ hashes }) => [...hashes])).size;
  const bound = Number(SETS_COUNT.at(n));
  return {
    verdict: distinct < bound ? 'fails' : distinct > bound ? 'differs' : 'holds',
    says: `the four rules give ${counted(distinct, 'distinct sequence')}, where 2^{n−3} is ${formatCount(bound)}.`,
    distinct,
  };
};
