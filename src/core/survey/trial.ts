/** One rule, tried at one n. */

import { isTree } from '../joining/joining.ts';
import { joinCycles } from '../joining/run-rule.ts';
import { PROOF_ORDERS } from '../limits.ts';
import { measureAll, type MeasureValues } from '../measures/catalogue.ts';
import { tryRanks, type ProofRow } from '../proof/prove.ts';
import { RANK_NAMES } from '../proof/ranks.ts';
import { rulesGivingMirrors, type MirrorName } from '../recognise/mirrors.ts';
import { recognise } from '../recognise/recognise.ts';
import { ruleRecord, type RuleRecord } from '../recognise/rule-record.ts';
import { SeveralCycles } from '../rules/formula.ts';
import type { Rule } from '../rules/rule.ts';
import type { Settings } from '../settings/settings.ts';

/** The result at one n. The measures, classes and rules, as the checker reports them, need one cycle to be left. */
export interface SurveyRow extends Partial<MeasureValues> {
  n: number;
  /** How many conjugate pairs the rule swaps. */
  swaps: number;
  cyclesLeft: number;
  isTree: boolean;
  classes?: ('psi' | 'upsilon')[];
  rules?: RuleRecord[];
}

/** The rules that give a sequence as it is, and those that give each of its mirror images. */
export type Matches = Record<'same' | MirrorName, Settings[]>;

export interface Trial {
  row: SurveyRow;
  matches?: Matches;
  proof?: ProofRow;
}

/** What to work out besides the counts. Each takes time. */
export interface Wanted {
  measures: boolean;
  matches: boolean;
  /** Whether to try the named ranks too, at the n in PROOF_ORDERS. */
  ranks?: boolean;
}

/** Throws if a formula has a fault. `rule` replaces the one that the settings name, as in `openSequence`. */
export function tryRule(settings: Settings, wanted: Wanted, rule?: Rule): Trial {
  const { n } = settings;
  try {
    const joining = joinCycles(settings, rule);
    const { bits, swaps } = joining;
    if (!joining.isDeBruijn) throw new Error(`The rule ${settings.rule} is wrong at n = ${n}.`);
    const measures = wanted.measures ? measureAll(bits) : {};
    const row = { n, swaps, cyclesLeft: 1, isTree: isTree(joining), ...measures };
    const triesRanks = wanted.ranks && row.isTree && n >= PROOF_ORDERS.from && n <= PROOF_ORDERS.to;
    const proof = triesRanks ? tryRanks(joining, { names: RANK_NAMES }) : undefined;
    if (!wanted.matches) return { row, proof };
    const { classes, rules } = recognise(bits, n);
    return {
      row: { ...row, classes: classes.map(({ id }) => id), rules: rules.map(ruleRecord) },
      matches: { same: rules, ...rulesGivingMirrors(bits, n) },
      proof,
    };
  } catch (error) {
    if (!(error instanceof SeveralCycles)) throw error;
    const { swaps, cyclesLeft } = error.table;
    return { row: { n, swaps, cyclesLeft, isTree: false } };
  }
}

export const EVERYTHING: Wanted = { measures: true, matches: true };
