import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, unlinkSync, writeFileSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { fixture } from '../support/fixtures.js';
import { run, scratchFolder, start } from './command.js';

test('family lists the 40 rows of the tables', () => {
  const rows = fixture('paper').tables.map(({ rule, k, bits }) => `${rule}\t${k}\t${bits}`);
  expect(run('family -n 6').out.trimEnd().split('\n').sort()).toEqual(rows.sort());
  expect(run('family -n 3 --rule sala').out).toMatch(/^sala\t-\t[01]{8}\n$/);
});

test('the greedy rules are listed, and granddaddy answers to its other names', () => {
  expect(run('rules').out).toMatch(
    /^granddaddy:.*\n +aliases +prefer-zero, Ford’s\n +greedy +Start/m,
  );
  expect(run('generate -n 4 --rule prefer-zero').out).toBe('0000100110101111\n');
  expect(run('generate -n 4 --rule prefer-one').out).toBe('0000111101100101\n');
});

test('rules, --help and --version', () => {
  expect(run('rules').out).toMatch(/^sala:.*^psi1:.*^psi2:.*^upsilon1:.*^upsilon2:/ms);
  expect(run('--help')).toMatchObject({ status: 0, out: expect.stringContaining('Examples:') });
  expect(run('--version').out.trim()).toBe(JSON.parse(readFileSync('package.json')).version);
});

test.each([
  ['generat', /no command “generat”/],
  ['--port x', /from 0 to 65535/],
  ['generate --rule sala', /order is missing. Give -n/],
  ['generate -n 6.5 --rule sala', /from 3 to 4096/],
  ['generate -n 6 --rule psi9', /no rule “psi9”/],
  ['generate -n 6 --rule psi2 -k -1', /from 1 to 12/],
  ['generate -n 33 --rule sala', /Above n = 32, give --length/],
  ['generate -n 6 --rule sala --start 01', /must have n = 6 bits/],
  ['generate -n 6 --rule sala --format octal', /bits, hex, binary/],
  ['generate -n 6 --rule sala --format binary --wrap 8', /no lines to wrap/],
  ['generate -n 6 --rule sala --colour', /unknown option/],
  ['generate -n 6 --rule sala -o no/such/folder', /Cannot write no\/such\/folder/],
  ['family -n 33', /at most 32/],
  ['rules extra', /too many arguments/],
])('"%s" exits 2 with one line', (line, message) => {
  const { status, out, error } = run(line);
  expect([status, out]).toEqual([2, '']);
  expect(error).toMatch(/^debruijn-lab: .*\n$/);
  expect(error).toMatch(message);
});

test('serves the page on 127.0.0.1, and explains a port in use', async () => {
  const [greeting] = await once(start('--port 0').stdout, 'data');
  const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(greeting);
  expect(await (await fetch(address)).text()).toContain('<title>de Bruijn Lab</title>');
  const page = await fetch(address);
  const [script] = /assets\/index-.*?\.js/.exec(await page.text());
  expect(page.headers.get('cache-control')).toBe('no-cache');
  expect((await fetch(address + script)).headers.get('cache-control')).toContain('immutable');
  expect(run(`--port ${port}`)).toMatchObject({
    status: 1,
    out: '',
    error: expect.stringContaining(`Port ${port} is already in use. Choose another with --port`),
  });
});

test('help shows the help of a command', () => {
  expect(run('help').out).toBe(run('--help').out);
  expect(run('help check')).toMatchObject({ status: 0, out: run('check --help').out });
  expect(run('help chek')).toMatchObject({
    status: 2,
    error: expect.stringContaining('no command “chek”'),
  });
});

test('serve outlives a change of the files under it, and serves nothing beside them', async () => {
  const folder = scratchFolder();
  for (const part of ['lib', 'dist']) await cp(part, join(folder, part), { recursive: true });
  const server = spawn(process.execPath, [join(folder, 'lib/cli.cjs'), 'serve', '--port', '0']);
  onTestFinished(() => server.kill());
  const [address] = /http\S+/.exec((await once(server.stdout, 'data'))[0]);
  unlinkSync(join(folder, 'dist/index.html'));
  expect((await fetch(address)).status).toBe(404);
  writeFileSync(join(folder, 'dist/index.html'), 'new');
  expect(await (await fetch(address)).text()).toBe('new');
  const [response] = await once(get(address, { path: '/../lib/cli.cjs' }), 'response');
  expect(response.statusCode).toBe(404);
});
