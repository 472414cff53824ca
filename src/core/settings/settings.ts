import type { Register } from '../registers/register.ts';
import { findRule } from '../rules/catalogue.ts';
import { describeParameter, reduceParameter } from '../rules/parameters/parameter.ts';
import { classOf, necklaceOfState, overrule, parsePicks } from '../rules/picks.ts';
import type { Rule } from '../rules/rule.ts';
import { InputError, quote } from '../text/input-error.ts';
import { MAX_ORDER, MIN_ORDER } from '../text/limits.ts';
import { counted, type Notation } from '../text/notation.ts';
import { readWholeNumber } from '../text/whole-number.ts';
import type { Bits } from '../words/bits.ts';

/** All that decides a sequence, as plain data that can be sent to a worker. */
export interface Settings {
  /** The order: the length of a state. */
  n: number;
  /** The id of a rule in the catalogue. */
  rule: string;
  /** The parameter as given, which may lie beyond its range. */
  k: bigint;
  /** States that overrule the rule's choice in their PCR cycles, in order. */
  picks: Bits[];
}

/** Settings as a person writes them: in the form, the address or the command line. */
export interface WrittenSettings {
  n: string;
  rule: string;
  k?: string;
  picks?: string;
}

export const FIGURE_1: Settings = { n: 6, rule: 'upsilon2', k: 0n, picks: [] };

export function parseOrder(text: string): number {
  const n = Number(readWholeNumber(text));
  if (n >= MIN_ORDER && n <= MAX_ORDER) return n;
  throw new InputError(
    `n must be a whole number from ${MIN_ORDER} to ${MAX_ORDER}, not ${quote(text)}.`,
  );
}

export function parseSettings(written: WrittenSettings): Settings {
  const n = parseOrder(written.n);
  const definition = findRule(written.rule);
  const { id, parameter } = definition;
  const k = written.k === undefined ? parameter.first : parameter.parse(written.k, n);
  return { n, rule: id, k, picks: parsePicks(written.picks ?? '', definition, n) };
}

export function writeSettings({ n, rule, k, picks }: Settings): WrittenSettings {
  const { parameter } = findRule(rule);
  return {
    n: String(n),
    rule,
    ...(parameter.form !== 'none' && { k: parameter.format(k, n) }),
    ...(picks.length > 0 && { picks: picks.join() }),
  };
}

/** The same rule, with k brought into its range. */
export function reduceSettings(settings: Settings): Settings {
  const { parameter } = findRule(settings.rule);
  return { ...settings, k: reduceParameter(parameter, settings.k, settings.n) };
}

export function sameSettings(a: Settings, b: Settings): boolean {
  return a.n === b.n && a.rule === b.rule && a.k === b.k && a.picks.join() === b.picks.join();
}

export function differOnlyInPicks(a: Settings, b: Settings): boolean {
  return !sameSettings(a, b) && sameSettings(a, { ...b, picks: a.picks });
}

/** Another order, keeping as much of the parameter as is valid there. */
export function withOrder(settings: Settings, n: number): Settings {
  return n === settings.n
    ? settings
    : reduceSettings({ ...reduceSettings(settings), n, picks: [] });
}

/** Another rule, keeping the parameter if it is of the same form and in range, and picks within a class. */
export function withRule(settings: Settings, rule: string): Settings {
  const { parameter, ruleClass } = findRule(rule);
  const { n, k } = reduceSettings(settings);
  const picks = ruleClass === findRule(settings.rule).ruleClass ? settings.picks : [];
  const keeps =
    parameter.form === findRule(settings.rule).parameter.form &&
    k === reduceParameter(parameter, k, n);
  return { n, rule, k: keeps ? k : parameter.first, picks };
}

export function ruleOf(settings: Settings): Rule {
  const definition = findRule(settings.rule);
  const { n, k } = reduceSettings(settings);
  const swaps = definition.test(n, k);
  if (settings.picks.length === 0) return { definition, n, swaps, plan: definition.plan?.(n, k) };
  const picks = new Map(settings.picks.map((state) => [necklaceOfState(state), state]));
  return {
    definition,
    n,
    swaps: overrule(classOf(definition), swaps, (necklace) => picks.get(necklace)),
  };
}

const LONGEST_PARAMETER_SHOWN = 60;

/** For titles and captions: "n = 6, Υ₂, k = 0". */
export function describeSettings(settings: Settings): Notation {
  return `n = ${settings.n}, ${describeRule(settings)}`;
}

export function describeRule({ n, rule, k, picks }: Settings): Notation {
  const { symbol, parameter } = findRule(rule);
  const full = describeParameter(parameter, k, n);
  const shown =
    full.length > LONGEST_PARAMETER_SHOWN ? `${full.slice(0, 30)}…${full.slice(-10)}` : full;
  return [symbol, shown, picks.length > 0 && counted(picks.length, 'pick')]
    .filter(Boolean)
    .join(', ');
}

export function registerOf({ rule }: Settings): Register {
  return findRule(rule).register;
}

export function haveSameCycles(a: Settings | undefined, b: Settings | undefined): boolean {
  return a !== undefined && a.n === b?.n && registerOf(a) === registerOf(b);
}
