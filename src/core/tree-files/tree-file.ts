/** The tree as JSON, version 1: writing it, and opening it again. */

import { isTree, type Joining } from '../joining/joining.ts';
import { joinCycles } from '../joining/run-rule.ts';
import { findRule } from '../rules/catalogue.ts';
import { custom } from '../rules/custom.ts';
import {
  parseSettings,
  registerOf,
  ruleOf,
  writeSettings,
  type Settings,
} from '../settings/settings.ts';
import { InputError, messageOf, orRefusal, quote } from '../text/input-error.ts';
import { cycleRecords, treeRecord } from './records.ts';

const FORMAT = 'debruijn-lab-tree';

export function treeJson(joining: Joining): string {
  const { settings, cycles } = joining;
  const { name, text } = registerOf(settings);
  const file = {
    format: FORMAT,
    version: 1,
    ...writeSettings(settings),
    n: settings.n,
    register: name ?? text,
    cycles: cycleRecords(cycles),
    ...treeRecord(joining),
  };
  return `${JSON.stringify(file, null, 2)}\n`;
}

function parseJson(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text.replace(/^\ufeff/, ''))) as Record<string, unknown>;
  } catch (error) {
    throw new InputError(
      `This is not JSON (${messageOf(error)}). Choose a file made with Save, then JSON.`,
    );
  }
}

const written = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;

/**
 * Whether the rule swaps exactly these labels. Only a formula can swap them all and others too, so it
 * needs a second check.
 */
function givesTree(settings: Settings, labels: string[]): boolean {
  const { swaps } = ruleOf(settings);
  if (!labels.every((label) => swaps(label))) return false;
  return settings.formula === undefined || isTree(joinCycles(settings));
}

/**
 * Reads a saved tree, or the output of `search --json`. The file's rule is used if it gives the file's
 * joins. Otherwise the joins win, and become a custom tree.
 */
export function parseTreeJson(text: string): Settings {
  const file = parseJson(text);
  if (file.format === undefined && file.rule === custom.id && typeof file.swaps === 'string')
    return parseSettings({
      n: written(file.n) ?? '',
      rule: custom.id,
      register: written(file.register),
      swaps: file.swaps,
    });
  if (file.format !== FORMAT)
    throw new InputError('This JSON is not a saved tree. Choose a file made with Save, then JSON.');
  if (file.version !== 1)
    throw new InputError(
      `This tree has version ${quote(JSON.stringify(file.version) ?? '')}, and only version 1 can be opened. Update de Bruijn Lab.`,
    );
  const labels = Array.isArray(file.joins)
    ? file.joins.map((join: { label?: unknown } | null) => written(join?.label))
    : [undefined];
  if (labels.includes(undefined))
    throw new InputError(
      'The file needs a list “joins”, each with a “label”. Save the tree again.',
    );

  const [n = '', rule = custom.id, k, picks, register, formula, ks] = [
    'n',
    'rule',
    'k',
    'picks',
    'register',
    'formula',
    'ks',
  ].map((key) => written(file[key]));
  const tree = parseSettings({ n, rule: custom.id, register, swaps: labels.join() });
  if (findRule(rule).takesSwaps) return tree;
  const named = parseSettings({ n, rule, k, picks, register, formula, ks });
  return orRefusal(() => givesTree(named, tree.swaps!)) === true ? named : tree;
}
