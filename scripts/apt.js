import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

export const canUseApt = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');

export function aptInstall(packages) {
  execSync(`apt-get update -qq && apt-get install -y -qq ${packages.join(' ')}`, {
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

/** Installs the Debian packages that `isPresent` does not find, and `extras` with them. */
export function installMissing(packages, isPresent, extras = []) {
  const missing = packages.filter((name) => !isPresent(name));
  if (missing.length === 0) return;
  if (!canUseApt) throw new Error(`Install these first (Debian's names): ${missing.join(' ')}`);
  aptInstall([...missing, ...extras]);
  if (!missing.every(isPresent))
    throw new Error(`One of these does not start: ${missing.join(' ')}`);
}
