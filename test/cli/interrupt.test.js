import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { slowAbove } from '../support/formulas.js';
import { COMMAND, run, scratchFolder, start } from './command.js';

const SLOW = ['--register', 'pcr', '--formula', slowAbove(18)];
const FAST = ['generate', '-n', '32'];

const eventually = (read) => expect.poll(read, { timeout: 30_000 });

/** Whether the process has begun its temporary file, with at least this many bytes. That may have no name in its folder. */
function hasWritten({ pid }, bytes) {
  const folder = `/proc/${pid}/fd`;
  return fs.readdirSync(folder).some((name) => {
    const link = join(folder, name);
    const { size, nlink } = fs.statSync(link);
    return fs.readlinkSync(link).includes('.part') && size >= bytes && (size > 0 || nlink === 0);
  });
}

/** Starts the command in a pseudo-terminal. `redirect` is shell text that follows it. */
function inTerminal(words, redirect = '') {
  const cwd = scratchFolder();
  const line = [process.execPath, COMMAND, ...words].map((word) => `"${word}"`).join(' ');
  const child = spawn('script', ['-qec', `exec ${line} ${redirect}`, '/dev/null'], {
    cwd,
    env: { ...process.env, SHELL: '/bin/sh' },
  });
  onTestFinished(() => child.kill());
  const closed = once(child, 'close');
  let shown = '';
  child.stdout.on('data', (text) => (shown += text));
  return {
    shows: (pattern) => eventually(() => shown).toMatch(pattern),
    read: (name) => fs.readFileSync(join(cwd, name), 'utf8'),
    /** Resolves to the exit code. */
    async pressCtrlC() {
      child.stdin.write('\x03');
      return (await closed)[0];
    },
  };
}

describe.skipIf(process.platform !== 'linux')('Ctrl+C', () => {
  describe.each([
    ['fast output', FAST, 2e7],
    ['a formula’s bits', ['generate', '-n', '40', '--length', '1000000000', ...SLOW], 0],
  ])('during %s', (_, words, bytes) => {
    test.each([
      ['SIGINT', {}],
      ['SIGINT', { out: 'old' }],
      ['SIGTERM', { out: 'old' }],
    ])('%s leaves the folder of -o as it was: %j', async (signal, files) => {
      const folder = scratchFolder();
      if (files.out) fs.writeFileSync(join(folder, 'out'), files.out);
      const child = start([...words, '-o', join(folder, 'out')]);
      await eventually(() => hasWritten(child, bytes)).toBe(true);
      child.kill(signal);
      expect(await once(child, 'exit')).toEqual([null, signal]);
      const read = (name) => [name, fs.readFileSync(join(folder, name), 'utf8')];
      expect(Object.fromEntries(fs.readdirSync(folder).map(read))).toEqual(files);
    });
  });

  test('ends a formula’s check, which shows its progress', async () => {
    const terminal = inTerminal(['generate', '-n', '20', ...SLOW, '-o', 'out']);
    await terminal.shows(/Checking the formula: \d+%/);
    expect(await terminal.pressCtrlC()).toBe(130);
    expect(() => terminal.read('out')).toThrow('ENOENT');
  });

  test.each([[[]], [['--json']]])('keeps the rows of survey %j', async (flags) => {
    const survey = (orders) => ['survey', '--orders', orders, ...flags];
    const rule = ['--register', 'pcr', '--formula', slowAbove(15)];
    const terminal = inTerminal([...survey('14-20'), ...rule], '> rows');
    await terminal.shows(/Trying n = 16 \(\d+%\), on the way to 20/);
    expect(await terminal.pressCtrlC()).toBe(130);
    expect(terminal.read('rows')).toBe(run([...survey('14-15'), ...rule]).out);
  });
});

test('a survey that meets a fault prints the rows before it', () => {
  const formula = "return 1 // (n - 6) != 7 and necklace(u + '1')";
  const { status, out, error } = run([
    'survey',
    '--register',
    'pcr',
    '--formula',
    formula,
    '--json',
  ]);
  expect(JSON.parse(out).rows.map(({ n }) => n)).toEqual([3, 4, 5]);
  expect([status, error]).toEqual([2, expect.stringMatching(/zero|by 0/i)]);
});

test('-o writes the same bytes as standard output, when part of them waited in a draft', () => {
  const cwd = scratchFolder();
  expect(run('generate -n 25 -o out', { cwd }).status).toBe(0);
  expect(fs.readFileSync(join(cwd, 'out')).equals(run('generate -n 25').bytes)).toBe(true);
  expect(fs.readdirSync(cwd)).toEqual(['out']);
});
