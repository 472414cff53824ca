// Installs the package in empty folders, from a tarball and from git, and uses it there.
// The git install takes the last commit, not the working tree.
import { chromium } from '@playwright/test';
import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchOptions } from '../../.ci/find-browser.js';
import { libraryExamples, PLAIN_ENVIRONMENT } from '../support/doc-examples.js';
import { fixture } from '../support/fixtures.js';

const row = fixture('paper').tables[2];
const env = Object.fromEntries(
  Object.entries(PLAIN_ENVIRONMENT).filter(
    ([name]) => !/^npm_(package|lifecycle|config_local|config_loglevel)/.test(name),
  ),
);
const run = (cwd, file, ...args) => execFileSync(file, args, { cwd, env, encoding: 'utf8' });

function checkCommand(command) {
  assert.equal(
    run('.', command, 'generate', '-n', '6', '--rule', row.rule, '-k', row.k),
    `${row.bits}\n`,
  );
}

async function checkPage(command) {
  const server = spawn(command, ['--port', '0']);
  const browser = await chromium.launch(launchOptions());
  try {
    const [address] = /http\S+/.exec((await once(server.stdout, 'data'))[0]);
    const page = await browser.newPage();
    await page.goto(`${address}#n=6&rule=${row.rule}&k=${row.k}&step=11`);
    await page.getByText('de Bruijn: checked').waitFor();
    assert.equal(await page.locator('.bit-grid').textContent(), row.bits);
  } finally {
    await browser.close();
    server.kill();
  }
}

function checkLibrary(folder) {
  const files = libraryExamples().map(({ code, output }, i) => {
    fs.writeFileSync(join(folder, `${i}.mjs`), code);
    assert.equal(run(folder, process.execPath, `${i}.mjs`), output);
    fs.writeFileSync(join(folder, `${i}.mts`), code);
    return `${i}.mts`;
  });
  // This compiles only if the types are really there, rather than `any`.
  const misuse = `import { createRule } from 'debruijn-lab';\n// @ts-expect-error\ncreateRule({ n: '6' });`;
  fs.writeFileSync(join(folder, 'misuse.mts'), misuse);
  const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022'];
  run(folder, resolve('node_modules/.bin/tsc'), ...flags, ...files, 'misuse.mts');
  assert.ok(!fs.readdirSync(join(folder, 'node_modules')).some((name) => /^(react|d3)/.test(name)));
}

const scratch = fs.mkdtempSync(join(tmpdir(), 'debruijn-'));
try {
  const tarball = run('.', 'npm', 'pack', '--silent', '--pack-destination', scratch)
    .trim()
    .split('\n')
    .at(-1);
  const sources = { tarball: join(scratch, tarball), git: `git+${pathToFileURL(resolve('.'))}` };
  for (const [name, source] of Object.entries(sources)) {
    const folder = join(scratch, name);
    fs.mkdirSync(folder);
    fs.writeFileSync(join(folder, 'package.json'), '{}');
    run(folder, 'npm', 'install', source);
    const command = join(folder, 'node_modules/.bin/debruijn-lab');
    checkCommand(command);
    await checkPage(command);
    checkLibrary(folder);
    console.log(`Installed from ${name}: the command, the page and the library work.`);
  }

  const clone = join(scratch, 'clone');
  run('.', 'git', 'clone', '-q', '.', clone);
  const offline = [
    'install',
    '-g',
    '.',
    '--prefix',
    join(scratch, 'unused'),
    '--offline',
    '--cache',
    join(scratch, 'no-cache'),
  ];
  const { status, stderr } = spawnSync('npm', offline, { cwd: clone, env, encoding: 'utf8' });
  assert.notEqual(status, 0);
  assert.match(stderr, /ENOTCACHED.*could not be installed/s);
  assert.doesNotMatch(stderr, /^\W*(npm error)? +at /m);

  for (const [name, source] of Object.entries({ 'a clone': '.', git: sources.git })) {
    const prefix = join(scratch, `global ${name}`);
    run(clone, 'npm', 'install', '-g', source, '--prefix', prefix);
    const command = join(prefix, 'bin/debruijn-lab');
    checkCommand(command);
    await checkPage(command);
    console.log(`Installed globally from ${name}: the command and the page work.`);
  }
} finally {
  fs.rmSync(scratch, { recursive: true });
}
