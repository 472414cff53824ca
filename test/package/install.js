// Runs the README's install lines under each npm, and uses what they install.
// They run in clones, so this tests the last commit, not the working tree.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fetchTools } from './npm-versions.js';
import * as routes from './routes.js';

/**
 * The README's lines run on npm 10 and 12, and the routes that npm 12 closed run on 11.
 * Where no Node is named, it is the one that runs this test.
 */
const PLANS = [
  [
    { npm: '12', node: '24' },
    ['tarball', 'gitInProjectAndAgain', 'gitGlobally', 'startBuildAndLink', 'offline'],
  ],
  [{ npm: '11' }, ['gitGloballyWithNoFlag', 'linkUnbuilt']],
  [{ npm: '10' }, ['tarball', 'gitInProject', 'offline']],
];

function freshPlace(folder, shellFor) {
  const [clone, project, prefix] = ['clone', 'project', 'global prefix'].map((name) =>
    join(folder, name),
  );
  for (const path of [project, join(prefix, 'lib')]) mkdirSync(path, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{}');
  execFileSync('git', ['clone', '-q', '.', clone]);
  return { clone, project, prefix, shell: shellFor(prefix) };
}

async function runPlan([versions, names], scratch) {
  const shellFor = await fetchTools(versions, join(scratch, `npm${versions.npm}`));
  for (const name of names) {
    const folder = join(scratch, `npm${versions.npm}-${name}`);
    try {
      await routes[name](freshPlace(folder, shellFor));
      console.log(`npm ${versions.npm}, ${name}: works`);
    } catch (error) {
      console.error(`npm ${versions.npm}, ${name}: FAILED`, error);
      process.exitCode = 1;
    }
    await rm(folder, { recursive: true, maxRetries: 3 });
  }
}

// Ctrl+C does not reach the servers, which are stopped at exit.
process.once('SIGINT', () => process.exit(130));

const scratch = mkdtempSync(join(tmpdir(), 'debruijn-'));
const results = await Promise.allSettled(PLANS.map((plan) => runPlan(plan, scratch)));
await rm(scratch, { recursive: true });
for (const { reason } of results) if (reason) throw reason;
