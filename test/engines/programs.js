import { existsSync } from 'node:fs';
import { installMissing } from '../../scripts/apt.js';
import { onPath, starts } from '../../scripts/find-browser.js';

/** By Debian package: the commands that would do. */
const COMMANDS = {
  'firefox-esr': ['firefox-esr', 'firefox'],
  'webkit2gtk-driver': ['WebKitWebDriver'],
  xvfb: ['Xvfb'],
};

export const programOf = (name) =>
  onPath(COMMANDS[name]).find(name === 'firefox-esr' ? starts : existsSync);

export function installPrograms() {
  installMissing(Object.keys(COMMANDS), programOf, ['fonts-dejavu-core']);
}
