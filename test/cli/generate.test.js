import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { fixture, sha256 } from '../support/fixtures.js';
import { COMMAND, run, scratchFolder, shell, start } from './command.js';

const { bits } = fixture('paper').tables.find(({ rule, k }) => rule === 'psi1' && k === '1,3,6');
const ROW = 'generate -n 6 --rule Ψ1 -k {3}';
const ENDLESS = 'generate -n 100 --rule psi2 --length 2^50';

test('writes one period and a newline', () => {
  expect(run(ROW)).toMatchObject({ status: 0, out: `${bits}\n`, error: '' });
});

test('takes a start, a length, the linear form and the formats', () => {
  const hex = BigInt(`0b${bits}`).toString(16).padStart(16, '0');
  expect(run(`${ROW} --start 111111 --length 70`).out).toBe(`${(bits + bits).slice(6, 76)}\n`);
  expect(run(`${ROW} --linear`).out).toBe(`${bits}00000\n`);
  expect(run(`${ROW} --format hex --wrap 8`).out).toBe(`${hex.slice(0, 8)}\n${hex.slice(8)}\n`);
  expect(run(`${ROW} --format binary`).bytes.toString('hex')).toBe(hex);
});

test('writes a stretch at n = 200', () => {
  const { rule, n, k, start, length, sha256: digest } = fixture('digests').windows.at(-1);
  const { out } = run(
    `generate -n ${n} --rule ${rule} -k ${k} --start ${start} --length ${length}`,
  );
  expect(sha256(out.trimEnd())).toBe(digest);
});

test('ends quietly when its reader leaves', async () => {
  const child = start(ENDLESS);
  await once(child.stdout, 'data');
  child.stdout.destroy();
  const [error, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect({ error, status }).toEqual({ error: '', status: 0 });
});

test('-o replaces a file, through a link, and leaves nothing else', () => {
  const folder = scratchFolder();
  fs.writeFileSync(join(folder, 'real'), 'old');
  fs.symlinkSync('real', join(folder, 'link'));
  expect(run(`${ROW} -o link`, { cwd: folder })).toMatchObject({ status: 0, out: '' });
  expect(fs.readFileSync(join(folder, 'real'), 'utf8')).toBe(`${bits}\n`);
  expect(fs.readdirSync(folder)).toEqual(['link', 'real']);
});

test.skipIf(process.platform === 'win32')('-o keeps the old file when a write fails', () => {
  const cwd = scratchFolder();
  fs.writeFileSync(join(cwd, 'out'), 'old');
  const script = `ulimit -f 8; exec "$0" "$1" generate -n 16 --rule sala -o out`;
  const { status, stderr } = spawnSync('sh', ['-c', script, process.execPath, COMMAND], { cwd });
  expect([status, stderr.toString()]).toEqual([
    1,
    'debruijn-lab: Writing out failed: file too large.\n',
  ]);
  expect(fs.readdirSync(cwd)).toEqual(['out']);
  expect(fs.readFileSync(join(cwd, 'out'), 'utf8')).toBe('old');
});

describe.skipIf(process.platform !== 'linux')('-o does as the shell would', () => {
  test('with a descriptor that appends', () => {
    const script = `echo old > log; lab ${ROW} -o /dev/stdout >> log; lab ${ROW} -o /dev/fd/3 3>> log; cat log`;
    expect(shell(script, scratchFolder()).stdout).toBe(`old\n${bits}\n${bits}\n`);
  });

  test('with a file that has a mode and a second name, and with a dangling link', () => {
    const cwd = scratchFolder();
    shell('seq 99 > a; chmod 666 a; ln a b; ln -s new link', cwd);
    const { ino, mode } = fs.statSync(join(cwd, 'a'));
    expect(
      shell(`lab ${ROW} -o a; lab ${ROW} -o link; cat b new; readlink link; ls -A`, cwd).stdout,
    ).toBe(`${bits}\n${bits}\nnew\na\nb\nlink\nnew\n`);
    expect(fs.statSync(join(cwd, 'a'))).toMatchObject({ ino, mode });
  });

  test('with a writable file in a read-only folder', async () => {
    const cwd = scratchFolder();
    await fs.promises.cp(dirname(COMMAND), cwd, {
      recursive: true,
      filter: (path) => !path.endsWith('types'),
    });
    shell('echo old > out; chmod 666 out; chmod 555 .', cwd);
    // Root may write anywhere.
    const user = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
    const { status } = spawnSync(process.execPath, ['cli.cjs', ...ROW.split(' '), '-o', 'out'], {
      cwd,
      ...user,
    });
    fs.chmodSync(cwd, 0o700);
    expect([status, fs.readFileSync(join(cwd, 'out'), 'utf8')]).toEqual([0, `${bits}\n`]);
  });
});

test.skipIf(process.platform !== 'linux').each(['rules', 'check 00010111', '--help', '--version'])(
  '%s fails if its output cannot be written',
  (line) => {
    expect(shell(`lab ${line} > /dev/full`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no space left'),
    });
  },
);

test('the rule is the page’s unless one is given', () => {
  const figure = fixture('paper').tables.find(({ rule, k }) => rule === 'upsilon2' && k === '0');
  expect(run('generate -n 6').out).toBe(`${figure.bits}\n`);
});

test('takes a register, and then means Jansen’s rule', () => {
  const { register, n, jansen } = fixture('registers').cases.find(
    (row) => row.register === 'x^5+x^4+1',
  );
  expect(run(`generate -n ${n} --register ${register}`).out).toBe(`${jansen}\n`);
  expect(run('generate -n 3 --register ccr --swaps 01').out).toBe('00010111\n');
});
