// Installs the npm packages unless node_modules already matches the lockfile.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));

function isInstalled([folder, { version, optional }]) {
  if (folder === '' || optional) return true;
  const manifest = `${folder}/package.json`;
  return existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).version === version;
}

// When npm runs this script, it passes its settings on as environment variables. These ones would install the
// packages elsewhere, or hide the reason for a failure, so they are removed. The settings for the registry, the
// cache and the network must stay.
const OUTER_ONLY =
  /^npm_config_(global|location|prefix|local_prefix|dry_run|omit|loglevel|workspaces?|package_lock|install_links|json)$/i;
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !OUTER_ONLY.test(name)),
);

if (!Object.entries(packages).every(isInstalled)) {
  console.error('Installing packages…');
  const command = 'npm ci --include=dev --include=optional --ignore-scripts --no-audit --no-fund';
  if (spawnSync(command, { shell: true, stdio: ['ignore', 2, 2], env }).status !== 0) {
    console.error(
      'The packages that build de Bruijn Lab could not be installed. npm’s reason is above.',
    );
    process.exit(1);
  }
}
