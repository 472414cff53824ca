import { joinAtState, type Joining, type Tree } from '../joining/joining.ts';
import { counted, formatCount } from '../text/notation.ts';

/** The joins of one tree whose pair the other tree, on the same cycles, does not swap. */
export function joinsOnlyIn(joining: Joining, other: Joining): number[] {
  const { stateInChild } = joining.tree;
  return [...stateInChild.keys()].filter((join) => joinAtState(other, stateInChild[join]) < 0);
}

/** The joins of one tree whose cycle has another parent in the other tree. */
export function joinsToOtherParents({ tree }: Joining, { tree: other }: Joining): number[] {
  return [...tree.child.keys()].filter(
    (join) => other.parent[other.joinOfCycle[tree.child[join]]] !== tree.parent[join],
  );
}

/** The cycles whose swap to their parent differs between the two trees. A root has no such swap. */
export function cyclesThatDiffer({ tree }: Joining, { tree: other }: Joining): number[] {
  const ownState = ({ stateInChild, joinOfCycle }: Tree, cycle: number): number | undefined =>
    stateInChild[joinOfCycle[cycle]];
  return [...tree.joinOfCycle.keys()].filter(
    (cycle) => ownState(tree, cycle) !== ownState(other, cycle),
  );
}

/** "5 of the 11 swaps differ" */
export const describeDifference = (count: number, { tree }: Joining): string =>
  `${formatCount(count)} of the ${counted(tree.child.length, 'swap')} ${count === 1 ? 'differs' : 'differ'}`;
