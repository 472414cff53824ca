import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fixture } from '../support/fixtures.js';
import { run, start } from './command.js';

test('family lists the 40 rows of the tables', () => {
  const rows = fixture('paper').tables.map(({ rule, k, bits }) => `${rule}\t${k}\t${bits}`);
  expect(run('family -n 6').out.trimEnd().split('\n').sort()).toEqual(rows.sort());
  expect(run('family -n 3 --rule sala').out).toMatch(/^sala\t-\t[01]{8}\n$/);
});

test('rules, --help and --version', () => {
  expect(run('rules').out).toMatch(/^sala:.*^psi1:.*^psi2:.*^upsilon1:.*^upsilon2:/ms);
  expect(run('--help')).toMatchObject({ status: 0, out: expect.stringContaining('Examples:') });
  expect(run('--version').out.trim()).toBe(JSON.parse(readFileSync('package.json')).version);
});

test.each([
  ['generat', /no command “generat”/],
  ['--port x', /from 0 to 65535/],
  ['generate --rule sala', /-n <N>/],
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
  expect(run(`--port ${port}`)).toMatchObject({
    status: 1,
    out: '',
    error: expect.stringContaining(`Port ${port} is already in use. Choose another with --port`),
  });
});
