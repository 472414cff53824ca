import { execFileSync } from 'node:child_process';
import { formulaNamed, PROGRAMS } from '../support/formulas.js';
import { COMMAND, timeProcess } from './generator.js';
import { judged, median, repeat, table } from './report.js';

/** The formula, the command's arguments, and the seconds that it may take. */
const JOBS = [
  ['sala', 'generate -n 20', 2],
  ['largest rotation', 'generate -n 20', 5],
  ['sala', 'survey --json', 2],
  ['largest rotation', 'survey --json', 2],
];

const REVERSED_ROTATIONS = {
  name: 'each rotation reversed with a slice',
  register: 'prr',
  k: 1,
  formula: `if u[0] == '0':\n    return conecklace(u)\nreturn u[::-1] == max(r[::-1] for r in rotations(u) if r[0] == '1')`,
};

const inCPython = (job) =>
  Number(execFileSync('python3', ['test/bench/formula-in-cpython.py', JSON.stringify(job)]));

async function againstCPython(n) {
  const row = table(
    `Against CPython at n = ${n}`,
    'Program',
    'generate, ms',
    'CPython, ms',
    'times as fast (≥ 1.5)',
  );
  for (const { name, register, k, formula } of [...PROGRAMS, REVERSED_ROTATIONS]) {
    const line = `generate -n ${n} -k ${k} --register ${register} --formula`;
    // The two take turns, so that a busy spell of the machine slows both.
    const rounds = await repeat(7, () => [
      timeProcess(process.execPath, [COMMAND, ...line.split(' '), formula], /leaves [\d,]+ cycles/),
      inCPython({ n, k, formula }),
    ]);
    const [ours, theirs] = [0, 1].map((i) => median(rounds.map((round) => round[i])));
    row(
      name,
      ours,
      theirs,
      judged(theirs / ours, (times) => times >= 1.5),
    );
  }
}

export async function benchFormulas() {
  await againstCPython(18);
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
