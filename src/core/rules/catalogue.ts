import { InputError, quote } from '../input-error.ts';
import { psi1, psi2 } from './psi.ts';
import type { RuleDefinition } from './rule.ts';
import { sala } from './sala.ts';
import { psi, upsilon } from './seeded.ts';
import { upsilon1, upsilon2 } from './upsilon.ts';

/** Every rule, in the order in which it is offered. A new rule is added here and nowhere else. */
export const RULES: readonly RuleDefinition[] = [
  sala,
  psi1,
  psi2,
  upsilon1,
  upsilon2,
  psi,
  upsilon,
];

/** Folds the ordinary spellings of a name (Psi2, Ψ₂, psi_2, Y2) into one. */
function fold(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]/g, '')
    .replace(/^ψ/, 'psi')
    .replace(/^[υy](?=\d?$)/, 'upsilon');
}

export function findRule(name: string): RuleDefinition {
  const found = RULES.find(({ id }) => id === name || fold(id) === fold(name));
  if (found) return found;
  const ids = RULES.map(({ id }) => id).join(', ');
  throw new InputError(`There is no rule ${quote(name)}. The rules are ${ids}.`);
}
