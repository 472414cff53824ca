import { joinAtState, type Joining } from '../joining/joining.ts';

/** The joins of one tree whose pair the other tree, on the same cycles, does not swap. */
export function joinsOnlyIn(joining: Joining, other: Joining): number[] {
  const { stateInChild } = joining.tree;
  return [...stateInChild.keys()].filter((join) => joinAtState(other, stateInChild[join]) < 0);
}
