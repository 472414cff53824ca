// Installs the npm packages unless node_modules already matches the lockfile.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));

function isInstalled([folder, { version, optional }]) {
  if (folder === '' || optional) return true;
  const manifest = `${folder}/package.json`;
  return existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).version === version;
}

if (!Object.entries(packages).every(isInstalled)) {
  console.log('Installing packages…');
  execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
}
