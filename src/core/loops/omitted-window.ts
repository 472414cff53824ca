import { asAffine } from '../registers/affine.ts';
import { linearLockUp } from '../registers/maximal.ts';
import { feedbackBit, plainSuccessor, type Feedback } from '../registers/feedback.ts';
import { allZeros, type Bits } from '../words/bits.ts';

/**
 * The one state that is not on the register's long cycle, if it has a cycle of 2ⁿ − 1 states: the
 * n zeros for a maximal XOR register, and the n ones for a maximal XNOR register.
 */
export function lockUpState(feedback: Feedback): Bits | undefined {
  const { n, terms } = feedback;
  if (asAffine(n, terms)) return linearLockUp(n, terms);
  const next = plainSuccessor(feedback);
  let length = 1;
  for (let state = next(1); state !== 1; state = next(state)) length++;
  return length === 2 ** n - 1 ? (next(0) === 0 ? '0' : '1').repeat(n) : undefined;
}

/** The window that a loop of 2ⁿ − 1 bits leaves out, chosen so that a maximal register gives its own output. */
export function omittedWindow(feedback: Feedback): Bits {
  const { n } = feedback;
  // If the all-zero state is its own successor, it is the window to omit, and the slow `lockUpState` is not needed.
  const keepsZeros = feedbackBit(feedback, allZeros(n)) === 0;
  return (!keepsZeros && lockUpState(feedback)) || allZeros(n);
}
