/** Whether a spanning tree of the PRR's cycles, given by its labels, belongs to a generic class. */
import { RULES } from '../rules/catalogue.ts';
import { CLASSES, pcrState, type RuleClass } from '../rules/classes.ts';
import { reduceSettings, ruleOf, type Settings } from '../settings/settings.ts';
import { MAX_PICKS } from '../limits.ts';
import { BitSet } from '../words/bit-set.ts';
import { stateBits, stateValue, type Bits } from '../words/bits.ts';
import { necklaceOf } from '../words/necklace.ts';

/**
 * A tree has exactly one label for each cycle but the root. So it is in the class if every label is one
 * that the class allows, and no PCR cycle is chosen twice.
 */
function isInClass(ruleClass: RuleClass, labels: Uint32Array, n: number): boolean {
  const chosenIn = new BitSet(2 ** (n - 1));
  return labels.every((label) => {
    const u = stateBits(label, n - 1);
    if (!ruleClass.isChoice(u)) return ruleClass.testOther(u);
    const cycle = stateValue(necklaceOf(u));
    const isFirst = !chosenIn.has(cycle);
    chosenIn.add(cycle);
    return isFirst;
  });
}

/** `known` are classes that the tree is already known to be in. */
export function classesOf(labels: Uint32Array, n: number, known: Set<RuleClass>): RuleClass[] {
  return CLASSES.filter((ruleClass) => known.has(ruleClass) || isInClass(ruleClass, labels, n));
}

/**
 * Expresses the tree as a rule of its class plus picks, using the rule that needs the fewest. Undefined
 * if every rule needs more than MAX_PICKS.
 */
export function picksFor(
  ruleClass: RuleClass,
  labels: Uint32Array,
  n: number,
): Settings | undefined {
  const swapped = new BitSet(2 ** (n - 1));
  for (const label of labels) swapped.add(label);
  let best: Settings | undefined;
  for (const { id, parameter, infer } of RULES.filter((rule) => rule.ruleClass === ruleClass)) {
    const k = infer?.(n, (u) => swapped.has(stateValue(u))) ?? parameter.first;
    const settings = reduceSettings({ n, rule: id, k, picks: [] });
    const { swaps } = ruleOf(settings);
    const most = best ? best.picks.length - 1 : MAX_PICKS;
    const picks: Bits[] = [];
    for (let i = 0; i < labels.length && picks.length <= most; i++) {
      const u = stateBits(labels[i], n - 1);
      if (!swaps(u)) picks.push(pcrState(u));
    }
    if (picks.length <= most) best = { ...settings, picks: picks.sort() };
  }
  return best;
}
