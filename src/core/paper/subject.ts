import { PRR } from '../registers/named.ts';
import type { Register } from '../registers/register.ts';
import { PSI, UPSILON, type RuleClass } from '../rules/classes.ts';
import type { Rule } from '../rules/rule.ts';
import { ruleOf } from '../settings/settings.ts';

/** What the paper's statements are about. Every check takes it as an argument, so that a test can break a part. */
export interface Subject {
  register: Register;
  classes: Record<RuleClass['id'], RuleClass>;
  rule(id: string, n: number, k: bigint): Rule;
}

export const PAPER_SUBJECT: Subject = {
  register: PRR,
  classes: { psi: PSI, upsilon: UPSILON },
  rule: (rule, n, k) => ruleOf({ n, rule, k, picks: [] }),
};
