// Gets a browser for the tests when the machine has none.
import { execSync } from 'node:child_process';
import { aptInstall, canUseApt } from './apt.js';
import { findBrowser } from './find-browser.js';

const WAYS = [
  ...(canUseApt ? [() => aptInstall(['chromium', 'fonts-dejavu-core'])] : []),
  () =>
    execSync(`npx playwright install ${canUseApt ? '--with-deps ' : ''}chromium`, {
      stdio: 'inherit',
    }),
];

for (const install of WAYS) {
  if (findBrowser()) break;
  console.log('Installing Chromium…');
  try {
    install();
  } catch {
    // The installer has said why, and there may be another way.
  }
}
if (!findBrowser()) {
  console.error(
    'No Chromium that starts could be installed. Install one, and set CHROME_PATH to it.',
  );
  process.exit(1);
}
