import { familyNamed } from '../support/formulas.js';
import { COMMAND, timeProcess } from './generator.js';
import { judged, median, repeat, table } from './report.js';

function optionsOf(words) {
  const { formula, ks } = familyNamed(words);
  return ['--formula', formula, '--ks', ks];
}

/** The family, its options, the orders, and the seconds that it may take. */
const JOBS = [
  ['Ψ₂', ['--rule', 'psi2'], '3-12', 10],
  ['Theorem 9 as a formula', optionsOf('Theorem 9'), '3-10', 10],
  ['Ψ₂', ['--rule', 'psi2'], '3-16'],
  ['Theorem 9 as a formula', optionsOf('Theorem 9'), '3-16'],
];

export async function benchFamilies() {
  const row = table('survey --family, as whole processes', 'Family', 'Orders', 'Seconds', 'Target');
  for (const [name, options, orders, target] of JOBS) {
    const args = [COMMAND, 'survey', '--family', '--json', '--orders', orders, ...options];
    const seconds = median(await repeat(3, () => timeProcess(process.execPath, args))) / 1000;
    row(
      name,
      orders,
      judged(seconds, (value) => value < (target ?? Infinity)),
      target ?? '',
    );
  }
}
