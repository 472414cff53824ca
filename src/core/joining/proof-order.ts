/**
 * The proof that a rule's swaps form a tree: the cycles can be ordered so that every parent comes
 * before its children.
 */

import { cycleName, kindOfCycle } from '../registers/cycles.ts';
import { findRule } from '../rules/catalogue.ts';
import { UPSILON } from '../rules/classes.ts';
import { jansen } from '../rules/jansen.ts';
import { sala } from '../rules/sala.ts';
import type { Settings } from '../settings/settings.ts';
import type { Notation } from '../text/notation.ts';
import { stateBits } from '../words/bits.ts';
import { childrenOf, type Joining } from './joining.ts';

/** Class Ψ, Sala's rule and Jansen's use the order of Theorem 6. Class Υ uses that of Theorem 10. */
export function proofOrderOf({ rule }: Settings): 'least state' | 'upsilon' | undefined {
  const { ruleClass, id } = findRule(rule);
  if (ruleClass === UPSILON) return 'upsilon';
  return ruleClass || [sala.id, jansen.id].includes(id) ? 'least state' : undefined;
}

/** The cycles in the proof's order. `proofOrderOf` must be defined for the rule. */
export function cyclesInLine({ settings, cycles, tree }: Joining): number[] {
  const { representative } = cycles;
  const byLeastState = (a: number, b: number): number => representative[a] - representative[b];
  const all = [...representative.keys()].sort(byLeastState);
  if (proofOrderOf(settings) === 'least state') return all;
  const children = childrenOf(tree);
  const ccrCycles = all.filter((cycle) => kindOfCycle(cycles, cycle) === 'CCR');
  return [
    tree.root,
    ...ccrCycles.flatMap((cycle) => [cycle, ...children[cycle].sort(byLeastState)]),
  ];
}

export function describeLine(settings: Settings): string {
  return proofOrderOf(settings) === 'least state'
    ? 'The cycles stand in the order of their least states.'
    : 'The cycle of ones comes first. Then come the CCR cycles, in the order of their least states, each followed by its PCR children.';
}

export const WHY_NO_CIRCUIT =
  'Every swap leads to the left, so no path can return to its start: there is no circuit.';

/** The comparison that puts a join's parent before its child in the line. */
export function whyParentIsFirst({ settings, cycles, tree }: Joining, join: number): Notation {
  const [child, parent] = [tree.child[join], tree.parent[join]];
  const name = (cycle: number): Notation => cycleName(cycles, cycle);
  const least = (cycle: number): Notation =>
    `\`${stateBits(cycles.representative[cycle], cycles.n)}\``;
  const compare = (first: number): Notation =>
    `the least state of ${name(first)}, ${least(first)}, is less than that of ${name(child)}, ${least(child)}`;
  const opening = `${name(parent)} comes before ${name(child)}:`;
  if (proofOrderOf(settings) === 'least state') return `${opening} ${compare(parent)}.`;
  if (parent === tree.root) return `${opening} the cycle of ones is the first of all.`;
  if (kindOfCycle(cycles, child) === 'PCR')
    return `${opening} a CCR cycle is followed by its PCR children.`;
  const grandparent = tree.parent[tree.joinOfCycle[parent]];
  return `${opening} ${name(parent)} is in the group that follows ${name(grandparent)}, and ${compare(grandparent)}.`;
}
