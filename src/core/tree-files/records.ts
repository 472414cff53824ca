import { cycleName, kindOfCycle, type CycleTable } from '../registers/cycles.ts';
import type { CycleKind } from '../registers/kinds.ts';
import { plainText } from '../text/notation.ts';
import { conjugate, labelOf, stateBits, type Bits } from '../words/bits.ts';
import { requireTree, type Joining } from '../joining/joining.ts';

/** A cycle by name, as it appears in files. */
export interface CycleRecord {
  name: string;
  kind: CycleKind;
  representative: Bits;
  period: number;
}

/** A conjugate pair whose successors are swapped. */
interface JoinRecord {
  child: string;
  parent: string;
  label: Bits;
  stateInChild: Bits;
  stateInParent: Bits;
}

export interface TreeRecord {
  root: string;
  /** In the order in which a walk from the root meets them. */
  joins: JoinRecord[];
}

export function cycleRecords(cycles: CycleTable): CycleRecord[] {
  return Array.from(cycles.representative, (least, cycle) => ({
    name: plainText(cycleName(cycles, cycle)),
    kind: kindOfCycle(cycles, cycle),
    representative: stateBits(least, cycles.n),
    period: cycles.period[cycle],
  }));
}

export function treeRecord(joining: Joining): TreeRecord {
  requireTree(joining, 'A list of joins');
  const { cycles, tree } = joining;
  const { n } = cycles;
  const name = (cycle: number): string => plainText(cycleName(cycles, cycle));
  const joins = Array.from(tree.stateInChild, (state, join) => ({
    child: name(tree.child[join]),
    parent: name(tree.parent[join]),
    label: labelOf(stateBits(state, n)),
    stateInChild: stateBits(state, n),
    stateInParent: stateBits(conjugate(state, n), n),
  }));
  return { root: name(tree.root), joins };
}
