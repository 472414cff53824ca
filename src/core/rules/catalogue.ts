import { InputError, quote } from '../text/input-error.ts';
import { huang } from './classic/huang.ts';
import { minDiscrepancy } from './classic/min-discrepancy.ts';
import { NECKLACE_RULES } from './classic/necklace-rules.ts';
import { preferOne } from './classic/prefer-one.ts';
import { preferOpposite } from './classic/prefer-opposite.ts';
import { preferSame } from './classic/prefer-same.ts';
import { custom } from './custom.ts';
import { formula } from './formula.ts';
import { jansen } from './jansen.ts';
import { random } from './random-tree.ts';
import type { RuleDefinition } from './rule.ts';
import { sala } from './sala.ts';
import { SEEDED_RULES } from './seeded.ts';
import { SHIFT_RULES } from './shift-rules.ts';

/** Every rule, in the order in which it is offered. A new rule is added here and nowhere else. */
export const RULE_GROUPS: { title: string; rules: RuleDefinition[] }[] = [
  { title: 'From the paper', rules: [sala, ...SHIFT_RULES, ...SEEDED_RULES] },
  {
    title: 'Classics',
    rules: [...NECKLACE_RULES, huang, minDiscrepancy, preferOne, preferSame, preferOpposite],
  },
  { title: 'On any register', rules: [jansen, random, custom, formula] },
];

export const RULES: readonly RuleDefinition[] = RULE_GROUPS.flatMap(({ rules }) => rules);

/** The rules that need no swaps or formula from the user. */
export const READY_RULES = RULES.filter((rule) => !rule.takesSwaps && !rule.takesFormula);

/** Normalises a rule's name, so that Psi2, Ψ₂ and psi_2 all give psi2, Y2 gives upsilon2, and Ford’s gives ford. */
function fold(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]|['’]s$/g, '')
    .replace(/^ψ/, 'psi')
    .replace(/^[υy](?=\d?$)/, 'upsilon');
}

export function findRule(name: string): RuleDefinition {
  const found =
    RULES.find(({ id }) => id === name) ??
    RULES.find(({ id, aliases = [] }) => [id, ...aliases].map(fold).includes(fold(name)));
  if (found) return found;
  const ids = RULES.map(({ id }) => id).join(', ');
  throw new InputError(`There is no rule ${quote(name)}. The rules are ${ids}.`);
}
