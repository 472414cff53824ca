import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Google\\Chrome\\Application\\chrome.exe',
];

/** The places where these commands would be found on the PATH. */
export function onPath(commands) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.flatMap((folder) => commands.map((name) => join(folder, name)));
}

/** On Ubuntu, apt's browsers are stubs for snaps, which cannot start in a container. */
export function starts(path) {
  // On Windows, --version opens a window and does not return.
  if (!existsSync(path) || process.platform === 'win32') return existsSync(path);
  const { status, stdout } = spawnSync(path, ['--version'], { timeout: 60_000 });
  return status === 0 && /\d+\.\d+/.test(stdout);
}

/** The path of a Chromium or Chrome that starts on this machine, or undefined. */
export function findBrowser() {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH) {
    if (starts(CHROME_PATH)) return CHROME_PATH;
    throw new Error(`CHROME_PATH is ${CHROME_PATH}, which does not start. Correct it or unset it.`);
  }
  return [...onPath(COMMANDS), ...APPLICATIONS, chromium.executablePath()].find(starts);
}

export function launchOptions(...flags) {
  // Each new window would otherwise start two renderers for its address bar.
  const lean = '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup';
  return { executablePath: findBrowser(), args: ['--disable-quic', lean, ...flags] };
}
