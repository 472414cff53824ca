import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { onPath, starts } from '../../scripts/find-browser.js';
import { PLAIN_ENVIRONMENT } from '../support/doc-examples.js';
import { shellWith } from './shell.js';

// An outer npm describes itself and this package. Its settings for the registry and the cache stay.
const OUTER_ONLY =
  /^npm_(?!config_)|^npm_config_(local_prefix|global_prefix|prefix|loglevel|user_agent|npm_version|node_gyp)$/i;

/** A user's environment, without the commands in this checkout's node_modules. */
const USER_ENVIRONMENT = {
  ...Object.fromEntries(
    Object.entries(PLAIN_ENVIRONMENT).filter(([name]) => !OUTER_ONLY.test(name)),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.endsWith(join('node_modules', '.bin')))
    .join(delimiter),
};

/**
 * Node comes from conda-forge where micromamba is installed. Elsewhere it comes from npm's `node`
 * package, which is a third party's copy, and so the second choice.
 */
async function install({ npm, node }, folder) {
  const run = (line) => shellWith(USER_ENVIRONMENT).run(line, folder);
  const manifest = { dependencies: { npm } };
  if (node && onPath(['micromamba']).some(starts)) {
    await run(`micromamba create -y -p ./conda --override-channels -c conda-forge nodejs=${node}`);
  } else if (node) {
    manifest.dependencies.node = node;
    // The package gets its binary in an install script.
    manifest.allowScripts = { node: true };
  }
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  await run('npm install --no-audit --engine-strict=false');
}

/**
 * Fetches major versions, such as `{ npm: '12', node: '24' }`, into a folder. Returns a function
 * that gives a shell with them on its PATH, and with a global prefix of its own.
 */
export async function fetchTools(versions, folder) {
  mkdirSync(folder);
  await install(versions, folder);
  // In this order, because conda-forge's Node comes with an npm of its own.
  const tools = ['node_modules/.bin', 'conda/bin'].map((path) => join(folder, path));

  function shellFor(prefix) {
    const PATH = [join(prefix, 'bin'), ...tools, USER_ENVIRONMENT.PATH].join(delimiter);
    // Each route installs the build's packages again. The cache has them from this checkout.
    const quick = { npm_config_prefer_offline: 'true', npm_config_audit: 'false' };
    return shellWith({ ...USER_ENVIRONMENT, ...quick, PATH, npm_config_prefix: prefix });
  }
  for (const [tool, major] of Object.entries(versions))
    assert.match(await shellFor(folder).run(`${tool} -v`, folder), new RegExp(`^v?${major}\\.`));
  return shellFor;
}
