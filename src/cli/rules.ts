import { RULES } from '../core/rules/catalogue.ts';
import type { RuleDefinition } from '../core/rules/rule.ts';
import { plainText } from '../core/text/notation.ts';
import { printLine } from './output.ts';

function describe(definition: RuleDefinition): string {
  const { id, aliases, credit, register, parameter, cases, terms, greedy } = definition;
  const rows = [
    ...(aliases ? [['aliases', aliases.join(', ')]] : []),
    ...(greedy ? [['greedy', greedy.recipe]] : []),
    ['register', register ? `${register.name}, ${register.formula}` : 'any, given by --register'],
    ['-k', parameter.summary],
    ...cases.map((text, i) => [i === 0 ? 'swaps if' : 'or if', text]),
    ...terms.map((text, i) => [i === 0 ? 'where' : '', text]),
  ];
  return [
    `${id}: ${credit}`,
    ...rows.map(([name, text]) => `  ${name.padEnd(10)}${plainText(text)}`),
  ].join('\n');
}

export function listRules(): Promise<void> {
  const preamble =
    'The bit after c0 … c(n−1) is the register’s feedback, complemented if the rule swaps the label\nu = c1 … c(n−1).';
  return printLine([preamble, ...RULES.map(describe)].join('\n\n'));
}
