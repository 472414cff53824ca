/** The orders in which the paper's proofs put the cycles. `proof/line.ts` checks them. */

import { kindOfCycle } from '../registers/cycles.ts';
import { findRule } from '../rules/catalogue.ts';
import { UPSILON } from '../rules/classes.ts';
import { jansen } from '../rules/jansen.ts';
import { sala } from '../rules/sala.ts';
import type { Settings } from '../settings/settings.ts';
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
