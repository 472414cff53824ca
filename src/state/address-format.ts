import { degreeOf } from '../core/registers/typed.ts';
import { findRule } from '../core/rules/catalogue.ts';
import { parsePicks } from '../core/rules/picks.ts';
import {
  defaultRule,
  FIGURE_1,
  parseSettings,
  writeSettings,
  type Settings,
  type WrittenSettings,
} from '../core/settings/settings.ts';
import { InputError, quote } from '../core/text/input-error.ts';
import { parseChoice } from '../core/text/parse-choice.ts';
import { parseState } from '../core/text/state-input.ts';
import { readWholeNumber } from '../core/text/whole-number.ts';
import { FIRST_VIEW, MODES, SCOPES, TABS, TREE_LAYOUTS, type ViewState } from './view.ts';

/** What is on screen besides the settings. `step` belongs to the playback that `mode` names, and `cycle` is the selected cycle's name. */
export type Scene = ViewState & { step: number; cycle?: string };

/** What a link holds. */
export interface Address {
  settings: Settings;
  scene: Scene;
}

type Reader<T> = (text: string, n: number) => T;

function oneOf<T extends string>(values: readonly T[]): Reader<T> {
  return (text) => parseChoice(values, text, 'It');
}

const flag: Reader<boolean> = (text, n) => oneOf(['0', '1'])(text, n) === '1';

const count: Reader<number> = (text) => {
  const value = readWholeNumber(text);
  if (value !== undefined) return Number(value);
  throw new InputError(`It must be a whole number from 0, not ${quote(text)}.`);
};

const cycleName: Reader<string> = (text) => {
  if (/^[A-Z]\d+$/i.test(text)) return text;
  throw new InputError(`It must be a name such as P2 or C1, not ${quote(text)}.`);
};

/** A pinned rule is written rule:k:picks:register:swaps, with all but the first optional. */
const readPin: Reader<Settings> = (text, n) => {
  const [rule, k, picks, register, swaps] = text.split(':');
  return parseSettings({
    n: String(n),
    rule,
    k: k || undefined,
    picks,
    register: register || undefined,
    swaps,
  });
};

function writePart(value: Scene[keyof Scene]): string {
  if (typeof value !== 'object') return String(value === true ? 1 : value);
  const { rule, k, picks, register, swaps } = writeSettings(value);
  return [rule, k, picks, register, swaps].join(':').replace(/:+$/, '');
}

/** The key and the reader of each part of the scene. A part at its default is left out of links. */
const SCENE_KEYS: { [Part in keyof Scene]-?: [key: string, read: Reader<Scene[Part]>] } = {
  tab: ['view', oneOf(TABS)],
  layout: ['layout', oneOf(TREE_LAYOUTS)],
  unused: ['unused', flag],
  follow: ['follow', flag],
  present: ['present', flag],
  mode: ['mode', oneOf(MODES)],
  start: ['start', (text, n) => parseState(text, n, 'It')],
  scope: ['scope', oneOf(SCOPES)],
  pin: ['pin', readPin],
  step: ['step', count],
  cycle: ['cycle', cycleName],
};

const FIRST_SCENE: Scene = { ...FIRST_VIEW, step: 0 };

/**
 * Reads the part of a link after the #. Unusable settings throw an InputError; anything else that
 * is unusable is left at its default, with a remark.
 */
export function parseAddress(hash: string): Address & { remarks: string[] } {
  // In a register a + is meant as it is typed, unless a program has escaped the real ones.
  const escaped = hash.replace(/(?<=[#&](?:register|pin)=)[^&]*/g, (value) =>
    /%2b/i.test(value) ? value : value.replaceAll('+', '%2B'),
  );
  const keys = new URLSearchParams(escaped.replace(/^#/, ''));
  const remarks: string[] = [];
  const written: Partial<WrittenSettings> = {};
  for (const key of ['k', 'register', 'swaps'] as const) written[key] = keys.get(key) || undefined;
  const rule = findRule(keys.get('rule') ?? defaultRule(written));
  // Someone who edits the rule in a link will often leave the rest behind.
  const leftovers = [
    ['k', rule.parameter.form === 'none', 'has no parameter'],
    [
      'register',
      rule.register && rule.register.id !== written.register,
      'has a register of its own',
    ],
    ['swaps', !rule.takesSwaps, 'chooses its own swaps'],
  ] as const;
  for (const [key, isUnused, reason] of leftovers) {
    if (written[key] === undefined || !isUnused) continue;
    remarks.push(`The rule ${rule.id} ${reason}, so the link’s ${key} is not used.`);
    written[key] = undefined;
  }
  const n = keys.get('n') ?? String(degreeOf(written.register ?? '') ?? FIGURE_1.n);
  const settings = parseSettings({ ...written, n, rule: rule.id });

  function ifUsable(key: string, use: (text: string) => void): void {
    const text = keys.get(key);
    try {
      if (text) use(text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      remarks.push(`The link’s “${key}” is not used. ${error.message}`);
    }
  }

  ifUsable('picks', (text) => (settings.picks = parsePicks(text, rule, settings.n)));
  const scene = { ...FIRST_SCENE };
  for (const [part, [key, read]] of Object.entries(SCENE_KEYS)) {
    ifUsable(key, (text) => Object.assign(scene, { [part]: read(text, settings.n) }));
  }
  return { settings, scene, remarks };
}

export function formatAddress({ settings, scene }: Address): string {
  const pairs = Object.entries(writeSettings(settings)).map(([key, text]) => `${key}=${text}`);
  for (const part of Object.keys(SCENE_KEYS) as (keyof Scene)[]) {
    const value = scene[part];
    if (value !== FIRST_SCENE[part]) pairs.push(`${SCENE_KEYS[part][0]}=${writePart(value)}`);
  }
  return `#${pairs.join('&')}`;
}
