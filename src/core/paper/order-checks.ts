/**
 * The statements about where swaps lead: Theorems 3, 6 and 10, and Figure 1. They start from the labels, and not
 * from a `Joining`, whose tree is read from a finished sequence and so could never have a circuit.
 */

import { cycleName, kindOfCycle, tabulateCycles, type CycleTable } from '../registers/cycles.ts';
import type { RuleClass } from '../rules/classes.ts';
import type { Rule } from '../rules/rule.ts';
import { FIGURE_1 } from '../settings/settings.ts';
import { counted, formatCount, plainText, type Notation } from '../text/notation.ts';
import { conjugate, stateBits, stateValue, type Bits } from '../words/bits.ts';
import { isDeBruijn } from '../words/windows.ts';
import { fails, holds, type Check } from './finding.ts';
import { periodOfRule } from './period.ts';

/** A conjugate pair, as an arrow between its two cycles. */
interface Arrow {
  u: Bits;
  from: number;
  to: number;
}

/** An arrow for each label that passes `test`. It starts at the PCR cycle if the label passes `isChoice`, and else at the CCR cycle. */
function arrowsOf(cycles: CycleTable, ruleClass: RuleClass, test: (u: Bits) => boolean): Arrow[] {
  const { n, cycleOfState } = cycles;
  const arrows: Arrow[] = [];
  for (let label = 0; label < 2 ** (n - 1); label++) {
    const u = stateBits(label, n - 1);
    if (!test(u)) continue;
    const [a, b] = [cycleOfState[label], cycleOfState[conjugate(label, n)]];
    const leavesA = (kindOfCycle(cycles, a) === 'PCR') === ruleClass.isChoice(u);
    arrows.push(leavesA ? { u, from: a, to: b } : { u, from: b, to: a });
  }
  return arrows;
}

/**
 * Each cycle's place in the paper's order. For class Ψ that is its least state. For class Υ only the CCR cycles are
 * placed so, and a PCR cycle comes just after the last one that it may swap to. So what can fail there is a CCR cycle's swap.
 */
function placesOf(cycles: CycleTable, ruleClass: RuleClass, arrows: Arrow[]): number[] {
  const least = [...cycles.representative];
  if (ruleClass.id === 'psi') return least;
  const places = least.map((state, cycle) => (kindOfCycle(cycles, cycle) === 'CCR' ? state : -1));
  for (const { u, from, to } of arrows)
    if (ruleClass.isChoice(u)) places[from] = Math.max(places[from], least[to] + 0.5);
  return places;
}

/** Theorem 3's condition: all arrows lead to earlier cycles, and each cycle but the root has one. With `hasChoice` it may have more. */
function faultInOrder(
  cycles: CycleTable,
  ruleClass: RuleClass,
  arrows: Arrow[],
  hasChoice: (cycle: number) => boolean = () => false,
): Notation | undefined {
  const name = (cycle: number): Notation => cycleName(cycles, cycle);
  const places = placesOf(cycles, ruleClass, arrows);
  const wrong = arrows.find(({ from, to }) => places[to] >= places[from]);
  if (wrong)
    return `the label \`${wrong.u}\` leads from ${name(wrong.from)} to ${name(wrong.to)}, which is not earlier.`;
  const counts = new Uint32Array(cycles.count);
  for (const { from } of arrows) counts[from]++;
  const root = cycles.cycleOfState[stateValue(ruleClass.rootState(cycles.n))];
  const odd = counts.findIndex((count, cycle) =>
    cycle === root ? count > 0 : count === 0 || (count > 1 && !hasChoice(cycle)),
  );
  return odd < 0
    ? undefined
    : `${name(odd)} has ${counted(counts[odd], 'swap')} to earlier cycles.`;
}

function faultInRule(rule: Rule, cycles: CycleTable, ruleClass: RuleClass): Notation | undefined {
  const fault = faultInOrder(cycles, ruleClass, arrowsOf(cycles, ruleClass, rule.swaps));
  if (fault || isDeBruijn(periodOfRule(rule), rule.n)) return fault;
  return 'the swaps leave more than one cycle.';
}

/** Theorem 3, on one rule for each of the paper's two orders. */
export const checkOrder: Check = (subject, n) => {
  const cycles = tabulateCycles(subject.register.at(n));
  for (const ruleClass of Object.values(subject.classes)) {
    const rule = subject.rule(`${ruleClass.id}2`, n, 1n);
    const fault = faultInRule(rule, cycles, ruleClass);
    if (fault) return fails(`in ${rule.definition.symbol} ${fault}`);
  }
  return holds(
    `the ${counted(cycles.count - 1, 'swap')} of Ψ_{2} with k = 1 all lead to earlier cycles, and join all the cycles into one. So do those of Υ_{2}.`,
  );
};

/** Tries every label that the class allows, which covers all its rules without listing them. */
export const checkClass =
  (id: RuleClass['id']): Check =>
  ({ register, classes: { [id]: ruleClass } }, n) => {
    const cycles = tabulateCycles(register.at(n));
    const isAllowed = (u: Bits): boolean => ruleClass.isChoice(u) || ruleClass.testOther(u);
    const arrows = arrowsOf(cycles, ruleClass, isAllowed);
    const isPcr = (cycle: number): boolean => kindOfCycle(cycles, cycle) === 'PCR';
    const fault = faultInOrder(cycles, ruleClass, arrows, isPcr);
    if (fault) return fails(fault);
    return holds(
      `all ${formatCount(arrows.length)} labels that the class allows lead to an earlier cycle.`,
    );
  };

/** The arrows of Figure 1's lower tree, as printed. */
const PRINTED_ARROWS =
  'P4 C4, P6 C3, P3 C3, P2 C2, P5 C2, C4 P6, C3 P7, C2 P7, P7 C1, P1 C1, C1 P8'.split(', ');

export const checkFigure: Check = (subject, n) => {
  const cycles = tabulateCycles(subject.register.at(n));
  const { swaps } = subject.rule(FIGURE_1.rule, n, FIGURE_1.k);
  const found = arrowsOf(cycles, subject.classes.upsilon, swaps).map(({ from, to }) =>
    plainText(`${cycleName(cycles, from)} ${cycleName(cycles, to)}`),
  );
  return found.sort().join() === [...PRINTED_ARROWS].sort().join()
    ? holds(`the rule’s ${found.length} swaps are the printed arrows.`)
    : fails(`the rule’s arrows are ${found.join(', ').replace(/(\d) /g, '$1 → ')}.`);
};
