import { writeSettings, type Settings, type WrittenSettings } from '../settings/settings.ts';

/** A rule in the form that reports use. It can be passed straight to `createRule`. */
export type RuleRecord = Omit<WrittenSettings, 'n'> & { n: number };

export const ruleRecord = (settings: Settings): RuleRecord => ({
  ...writeSettings(settings),
  n: settings.n,
});
