// Gets a browser for the tests when the machine has none.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findBrowser } from './find-browser.js';

const run = (command) =>
  execSync(command, {
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });

if (!findBrowser()) {
  console.log('Installing Chromium…');
  const canUseApt = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');
  if (canUseApt) run('apt-get update -qq && apt-get install -y -qq chromium fonts-dejavu-core');
  else run('npx playwright install chromium');
}
