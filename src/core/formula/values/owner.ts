/**
 * Which values may be changed. Every list, set, dict and iterator remembers the part of the run that made it, its
 * owner. Locking an owner makes all of its values read-only at once.
 */

import { Fault } from '../fault.ts';

export interface Owner {
  /** Set while the owner is locked: the message for an attempt to change one of its values. */
  refusal: string | undefined;
}

/** Owns what a label makes. No later label can reach those values, so it is never locked for good. */
const LABEL: Owner = { refusal: undefined };

let current = LABEL;

export const currentOwner = (): Owner => current;

export function checkUnlocked({ refusal }: Owner): void {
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
  const owner: Owner = { refusal: undefined };
  const result = runAs(owner, work);
  owner.refusal = refusal;
  return result;
}

/** Locks the values made so far while `work` runs. It may still change the values that it makes itself. */
export function lockDuring<Result>(refusal: string, work: () => Result): Result {
  const outer = current;
  outer.refusal = refusal;
  try {
    return runAs({ refusal: undefined }, work);
  } finally {
    outer.refusal = undefined;
  }
}
