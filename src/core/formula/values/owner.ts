/**
 * Which values may be changed. Every list, set, dict and iterator remembers the part of the run that made it, its
 * owner. Locking an owner makes all of its values read-only at once.
 */

import { Fault } from '../fault.ts';

export interface Owner {
  /** Set while the owner is locked: the message for an attempt to change one of its values. */
  refusal: string | undefined;
  /** Set once its part of the run is over: the owner that has its values now. */
  heir: Owner | undefined;
}

const newOwner = (): Owner => ({ refusal: undefined, heir: undefined });

/** Owns what a label makes. No later label can reach those values, so it is never locked for good. */
const LABEL = newOwner();

let current = LABEL;

export const currentOwner = (): Owner => current;

export const refusalOf = ({ refusal, heir }: Owner): Owner['refusal'] =>
  heir === undefined ? refusal : refusalOf(heir);

export function checkUnlocked(owner: Owner): void {
  const refusal = refusalOf(owner);
  if (refusal !== undefined) throw new Fault(refusal);
}

function runAs<Result>(owner: Owner, work: () => Result): Result {
  const outer = current;
  current = owner;
  try {
    return work();
  } finally {
    current = outer;
  }
}

/** Runs `work`, and then locks the values that it made. */
export function lockAfter<Result>(refusal: string, work: () => Result): Result {
  const owner = newOwner();
  const result = runAs(owner, work);
  owner.refusal = refusal;
  return result;
}

/** Locks the values made so far while `work` runs. It may still change the values that it makes itself. */
export function lockDuring<Result>(refusal: string, work: () => Result): Result {
  const [outer, inner] = [current, newOwner()];
  outer.refusal = refusal;
  try {
    return runAs(inner, work);
  } finally {
    outer.refusal = undefined;
    inner.heir = outer;
  }
}
