import { text } from 'node:stream/consumers';
import { checkReach } from '../core/generate/positions/input.ts';
import { locateAll } from '../core/generate/positions/positions-of.ts';
import { ruleOf } from '../core/settings/settings.ts';
import { InputError } from '../core/text/input-error.ts';
import { printLine } from './output.ts';
import { withPassProgress } from './progress.ts';
import { settingsFrom, type SettingsOptions } from './settings.ts';

export async function locate(given: string[], options: SettingsOptions): Promise<void> {
  const rule = ruleOf(settingsFrom(options));
  checkReach(rule.definition, rule.n);
  const piped = given.includes('-') ? await text(process.stdin) : '';
  const lines = piped.split(/[\r\n]/).filter((line) => line.trim() !== '');
  const windows = given.flatMap((window) => (window === '-' ? lines : [window]));
  if (windows.length === 0)
    throw new InputError('Standard input is empty. Give one window on each line.');
  const positions = withPassProgress((onProgress) =>
    locateAll(rule, windows, { onProgress, isLast: true }),
  );
  await printLine(positions.join('\n'));
}
