import { existsSync } from 'node:fs';
import { aptInstall, canUseApt } from '../../.ci/apt.js';
import { onPath, starts } from '../../.ci/find-browser.js';

/** By Debian package: the commands that would do. */
const COMMANDS = {
  'firefox-esr': ['firefox-esr', 'firefox'],
  'webkit2gtk-driver': ['WebKitWebDriver'],
  xvfb: ['Xvfb'],
};

export const programOf = (name) =>
  onPath(COMMANDS[name]).find(name === 'firefox-esr' ? starts : existsSync);

export function installPrograms() {
  const missing = Object.keys(COMMANDS).filter((name) => !programOf(name));
  if (missing.length === 0) return;
  if (!canUseApt) throw new Error(`Install these first (Debian's names): ${missing.join(' ')}`);
  aptInstall([...missing, 'fonts-dejavu-core']);
  if (!missing.every(programOf))
    throw new Error(`One of these does not start: ${missing.join(' ')}`);
}
