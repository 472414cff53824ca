import { findRule } from '../core/rules/catalogue.ts';
import { FIGURE_1, parseSettings, writeSettings, type Settings } from '../core/settings.ts';

/** What a link holds. */
export interface Address {
  settings: Settings;
}

/** Reads the part of a link after the #. Throws an InputError if the settings are unusable. */
export function parseAddress(hash: string): Address & { remarks: string[] } {
  const keys = new URLSearchParams(hash.replace(/^#/, ''));
  const remarks: string[] = [];
  const rule = findRule(keys.get('rule') ?? FIGURE_1.rule);
  let k = keys.get('k') || undefined;
  // Someone who edits the rule in a link will often leave its k behind.
  if (k !== undefined && rule.parameter.form === 'none') {
    remarks.push(`The rule ${rule.id} has no parameter, so the link’s k is not used.`);
    k = undefined;
  }
  const settings = parseSettings({ n: keys.get('n') ?? String(FIGURE_1.n), rule: rule.id, k });
  return { settings, remarks };
}

export function formatAddress({ settings }: Address): string {
  const pairs = Object.entries(writeSettings(settings));
  return `#${pairs.map(([key, value]) => `${key}=${value}`).join('&')}`;
}
