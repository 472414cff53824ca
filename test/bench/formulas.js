import { formulaNamed } from '../support/formulas.js';
import { COMMAND, timeProcess } from './generator.js';
import { judged, median, repeat, table } from './report.js';

/** The formula, the command's arguments, and the seconds that it may take. */
const JOBS = [
  ['sala', 'generate -n 20', 2],
  ['largest rotation', 'generate -n 20', 5],
  ['sala', 'survey --json', 2],
  ['largest rotation', 'survey --json', 2],
];

export async function benchFormulas() {
  const row = table('Formulas, as whole processes', 'Formula', 'Command', 'Seconds', 'Target');
  for (const [name, line, target] of JOBS) {
    const args = [COMMAND, ...line.split(' '), '--formula', formulaNamed(name).formula];
    const seconds = median(await repeat(3, () => timeProcess(process.execPath, args))) / 1000;
    row(
      name,
      line,
      judged(seconds, (value) => value < target),
      target,
    );
  }
}
