import { writeSettings, type Settings, type WrittenSettings } from '../settings/settings.ts';

/** A rule as reports give it. `createRule` takes it as it is. */
export type RuleRecord = Omit<WrittenSettings, 'n'> & { n: number };

export const ruleRecord = (settings: Settings): RuleRecord => ({
  ...writeSettings(settings),
  n: settings.n,
});
