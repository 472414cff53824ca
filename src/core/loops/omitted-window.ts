import { asAffine } from '../registers/affine.ts';
import { linearLockUp } from '../registers/maximal.ts';
import { feedback, plainSuccessor, type Register } from '../registers/register.ts';
import { allZeros, type Bits } from '../words/bits.ts';

/**
 * The one state that is not on the register's long cycle, if it has a cycle of 2ⁿ − 1 states: the
 * n zeros for a maximal XOR register, and the n ones for a maximal XNOR register.
 */
export function lockUpState(register: Register, n: number): Bits | undefined {
  // The named registers have only short cycles.
  if (register.theory) return undefined;
  const terms = register.terms(n);
  if (asAffine(n, terms)) return linearLockUp(n, terms);
  const next = plainSuccessor(register, n);
  let length = 1;
  for (let state = next(1); state !== 1; state = next(state)) length++;
  return length === 2 ** n - 1 ? (next(0) === 0 ? '0' : '1').repeat(n) : undefined;
}

/** The window that a loop of 2ⁿ − 1 bits leaves out, chosen so that a maximal register gives its own output. */
export function omittedWindow(register: Register, n: number): Bits {
  // If the all-zero state is its own successor, it is the window to omit, and the slow `lockUpState` is not needed.
  const keepsZeros = feedback(register, allZeros(n)) === 0;
  return (!keepsZeros && lockUpState(register, n)) || allZeros(n);
}
