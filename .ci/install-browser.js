// Gets a browser for the tests when the machine has none.
import { execSync } from 'node:child_process';
import { aptInstall, canUseApt } from './apt.js';
import { findBrowser } from './find-browser.js';

if (!findBrowser()) {
  console.log('Installing Chromium…');
  if (canUseApt) aptInstall(['chromium', 'fonts-dejavu-core']);
  else execSync('npx playwright install chromium', { stdio: 'inherit' });
}
