import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { slowAbove } from '../support/formulas.js';
import { COMMAND } from './generator.js';
import { judged, repeat, table } from './report.js';

/** SLOW stands for a formula that takes minutes. */
const LINES = [
  'generate -n 20 SLOW -o out',
  'generate -n 40 --length 1000000 SLOW -o out',
  'generate -n 32 -o out',
  'survey --orders 3-20 SLOW',
  'search -n 16 --minimize autocorrelation',
];

const SLOW = ['--register', 'pcr', '--formula', slowAbove(8)];

async function secondsToEnd(line, cwd) {
  const words = line.split(' ').flatMap((word) => (word === 'SLOW' ? SLOW : word));
  const child = spawn(process.execPath, [resolve(COMMAND), ...words], { cwd, stdio: 'ignore' });
  const ended = once(child, 'exit');
  await pause(1500);
  const sent = performance.now();
  if (!child.kill('SIGINT')) throw new Error(`${line} ended by itself.`);
  await ended;
  return (performance.now() - sent) / 1000;
}

export async function benchInterrupts() {
  const row = table('From Ctrl+C to the end, the worst of three', 'Command', 'Seconds', 'Target');
  const folder = await mkdtemp(join(tmpdir(), 'debruijn-'));
  for (const line of LINES) {
    const seconds = Math.max(...(await repeat(3, () => secondsToEnd(line, folder))));
    row(
      line,
      judged(seconds, (value) => value < 1),
      1,
    );
  }
  await rm(folder, { recursive: true });
}
