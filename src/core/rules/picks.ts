import { PRR } from '../registers/named.ts';
import { InputError } from '../text/input-error.ts';
import { MAX_PICKS } from '../limits.ts';
import { abridge, formatCount } from '../text/notation.ts';
import { parseState } from '../text/word-input.ts';
import { labelOf, type Bits } from '../words/bits.ts';
import { necklaceOf } from '../words/necklace.ts';
import { once } from '../words/once.ts';
import { memberTest, pack } from '../words/packed.ts';
import { allowedStates, countChoices, type RuleClass } from './classes.ts';
import type { LabelTest, QuickTest } from './label-test.ts';
import type { Rule, RuleDefinition } from './rule.ts';

export function necklaceOfState(state: Bits): Bits {
  return necklaceOf(labelOf(state));
}

function classOf({ id, ruleClass }: RuleDefinition): RuleClass {
  if (ruleClass) return ruleClass;
  throw new InputError(
    `The rule ${id} is not of class Ψ or Υ, so it has nothing to pick. Leave the picks out, or use a psi or upsilon rule.`,
  );
}

/** Refuses a state that the class's theorem does not allow to be picked, with the reason. */
function checkPick(ruleClass: RuleClass, state: Bits): void {
  const refusal = `The pick ${state} is not allowed:`;
  if (PRR.at(state.length).kindOf(state) === 'CCR') {
    throw new InputError(
      `${refusal} it is in a CCR cycle, whose parent is fixed. Pick a state whose first and last bits are equal.`,
    );
  }
  const necklace = necklaceOfState(state);
  if (countChoices(ruleClass, necklace) === 0) {
    throw new InputError(
      `${refusal} its cycle is the root in class ${ruleClass.symbol}, and has no parent. Leave it out.`,
    );
  }
  if (ruleClass.isChoice(labelOf(state))) return;
  throw new InputError(
    `${refusal} ${ruleClass.theorem} needs a label (the state less its first bit) that ${ruleClass.choiceCondition}. In this cycle, ${allowedStates(ruleClass, necklace)[0]} would do.`,
  );
}

/** Reads a list of states, at most one in each PCR cycle, and sorts it. */
export function parsePicks(text: string, definition: RuleDefinition, n: number): Bits[] {
  const items = [...new Set(text.match(/[^\s,;{}()[\]]+/g))];
  if (items.length > MAX_PICKS) {
    throw new InputError(
      `There may be at most ${formatCount(MAX_PICKS)} picks, not ${formatCount(items.length)}.`,
    );
  }
  const byNecklace = new Map<Bits, Bits>();
  for (const item of items) {
    const ruleClass = classOf(definition);
    const state = parseState(item, n, 'A pick');
    checkPick(ruleClass, state);
    const rival = byNecklace.get(necklaceOfState(state)) ?? state;
    if (rival !== state) {
      throw new InputError(
        `The picks ${rival} and ${state} are in the same cycle, which has one parent. Keep one of them.`,
      );
    }
    byNecklace.set(necklaceOfState(state), state);
  }
  return [...byNecklace.values()].sort();
}

/** A rule of the class, overruled in each PCR cycle for which `pickIn` gives a state. */
function overrule(
  ruleClass: RuleClass,
  test: LabelTest,
  pickIn: (necklace: Bits) => Bits | undefined,
): LabelTest {
  return (u, show) => {
    const pick = ruleClass.isChoice(u) ? pickIn(necklaceOf(u)) : undefined;
    if (pick === undefined) return test(u, show);
    const isPicked = labelOf(pick) === u;
    if (show) {
      const own = allowedStates(ruleClass, necklaceOf(u))
        .map(labelOf)
        .find((label) => test(label));
      const place =
        own === labelOf(pick)
          ? 'as the rule would'
          : `in place of the rule’s \`${abridge(own ?? '')}\``;
      show(
        'u',
        u,
        isPicked
          ? `is what you picked in this cycle, ${place}`
          : `is not \`${abridge(labelOf(pick))}\`, which you picked in this cycle`,
      );
    }
    return isPicked;
  };
}

/**
 * The rule with these picks. A pick changes the answer for at most two labels: the picked one, and the one that the
 * rule would have chosen.
 */
export function withPicks(rule: Rule, picks: Bits[]): Rule {
  const ruleClass = classOf(rule.definition);
  const byNecklace = new Map(picks.map((state) => [necklaceOfState(state), state]));
  const swaps = overrule(ruleClass, rule.swaps, (necklace) => byNecklace.get(necklace));
  const changed = once(() =>
    [...byNecklace]
      .flatMap(([necklace, pick]) => {
        const own = allowedStates(ruleClass, necklace).find((state) => rule.swaps(labelOf(state)))!;
        return own === pick ? [] : [own, pick];
      })
      .map(labelOf),
  );
  function quick(): QuickTest {
    const isChanged = memberTest(changed().map(pack));
    const test = rule.quick!();
    return (u) => test(u) !== isChanged(u);
  }
  return { ...rule, swaps, exceptions: changed, quick: rule.quick && once(quick) };
}

/** The rule, overruled by a caller's function. Each answer is checked against the theorem. */
export function withPickFunction(
  rule: Rule,
  pick: (states: Bits[], necklace: Bits) => Bits | undefined,
): Rule {
  const ruleClass = classOf(rule.definition);
  function pickIn(necklace: Bits): Bits | undefined {
    const answer = pick(allowedStates(ruleClass, necklace), necklace);
    if (answer === undefined) return undefined;
    const state = parseState(String(answer), rule.n, 'A pick');
    checkPick(ruleClass, state);
    if (necklaceOfState(state) === necklace) return state;
    throw new InputError(
      `The pick ${state} is not in the cycle of ${necklace}. Return one of the states given.`,
    );
  }
  return {
    ...rule,
    swaps: overrule(ruleClass, rule.swaps, pickIn),
    plan: undefined,
    quick: undefined,
  };
}
