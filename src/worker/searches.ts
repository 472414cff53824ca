import { locateAll, positionsOf } from '../core/generate/positions/positions-of.ts';
import type { OnProgress } from '../core/generate/positions/positions.ts';
import type { Rule } from '../core/rules/rule.ts';
import { ruleOf, sameSettings, type Settings } from '../core/settings/settings.ts';
import type { Bits } from '../core/words/bits.ts';

let searched: { settings: Settings; rule: Rule } | undefined;

/** The same Rule for the same settings, since what a pass has learnt lives as long as that does. */
function keptRule(settings: Settings): Rule {
  if (!searched || !sameSettings(searched.settings, settings))
    searched = { settings, rule: ruleOf(settings) };
  return searched.rule;
}

export function locate(settings: Settings, states: Bits[], onProgress: OnProgress): bigint[] {
  return locateAll(keptRule(settings), states, { onProgress });
}

export function stateAt(settings: Settings, position: bigint, onProgress: OnProgress): Bits {
  return positionsOf(keptRule(settings)).stateAt(position, onProgress);
}
