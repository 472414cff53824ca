// What must work once the package is installed.
import { chromium } from '@playwright/test';
import assert from 'node:assert/strict';
import { readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { launchOptions } from '../../scripts/find-browser.js';
import { libraryExamples } from '../support/doc-examples.js';
import { fixture } from '../support/fixtures.js';

const row = fixture('paper').tables[2];

export async function checkPage(address) {
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage();
    // The development server compiles the page during this first visit.
    page.setDefaultTimeout(120_000);
    await page.goto(`${address}#n=6&rule=${row.rule}&k=${row.k}&step=11`);
    await page.getByText('de Bruijn: checked').waitFor();
    assert.equal(await page.locator('.bit-grid').textContent(), row.bits);
  } finally {
    await browser.close();
  }
}

/** The command, and the page that it serves. */
export async function checkCommand(shell, command, folder) {
  const bits = await shell.run(`${command} generate -n 6 --rule ${row.rule} -k ${row.k}`, folder);
  assert.equal(bits, `${row.bits}\n`);
  await shell.serve(`${command} --port 0`, folder, checkPage);
}

export async function checkLibrary(shell, project) {
  for (const [i, { code, output }] of libraryExamples().entries()) {
    for (const ending of ['mjs', 'mts']) writeFileSync(join(project, `${i}.${ending}`), code);
    assert.equal(await shell.run(`node ${i}.mjs`, project), output);
  }
  // This compiles only if the types are really there, rather than `any`.
  const misuse = `import { createRule } from 'debruijn-lab';\n// @ts-expect-error\ncreateRule({ n: '6' });`;
  writeFileSync(join(project, 'misuse.mts'), misuse);
  const flags = '--noEmit --strict --module nodenext --target es2022';
  await shell.run(`"${resolve('node_modules/.bin/tsc')}" ${flags} *.mts`, project);
  assert.ok(!readdirSync(join(project, 'node_modules')).some((name) => /^(react|d3)/.test(name)));
}
