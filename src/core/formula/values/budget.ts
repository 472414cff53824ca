/** The limits on a formula's work and memory. One formula runs at a time, so one budget serves them all. */

import {
  MAX_FORMULA_RECURSION,
  MAX_FORMULA_STEPS,
  MAX_FORMULA_VALUE,
  MAX_TOP_LEVEL_BYTES,
  MAX_TOP_LEVEL_STEPS,
  MAX_TOP_LEVEL_VALUE,
} from '../../limits.ts';
import { formatCount } from '../../text/notation.ts';
import { Fault } from '../fault.ts';

export interface Allowance {
  steps: number;
  /** The length of one string or collection. */
  items: number;
  /** The characters that can be gone through in one step. */
  characters: number;
  /** Ends the sentence "This takes more than so many steps". */
  where: string;
}

export const FOR_A_LABEL: Allowance = {
  steps: MAX_FORMULA_STEPS,
  items: MAX_FORMULA_VALUE,
  characters: 64,
  where: 'for one label',
};

export const FOR_THE_TOP_LEVEL: Allowance = {
  steps: MAX_TOP_LEVEL_STEPS,
  items: MAX_TOP_LEVEL_VALUE,
  characters: 8,
  where: 'at the top level',
};

const BYTES_PER_STEP = 64;

// The counters are fields, since an engine updates a float field without allocating. Starting at 0.5 makes them floats.
const budget = { stepsLeft: 0.5, bytesUsed: 0.5, calls: 0, allowance: FOR_A_LABEL };

export function startBudget(allowance: Allowance): void {
  budget.allowance = allowance;
  budget.stepsLeft = allowance.steps;
  budget.bytesUsed = budget.calls = 0;
}

/** The steps or the memory are used up, or a value is too long. */
export class OverBudget extends Fault {}

function refuseSteps(): never {
  const { steps, where } = budget.allowance;
  throw new OverBudget(
    `This takes more than ${formatCount(steps)} steps ${where}. Look for a loop that never ends, or use shorter loops.`,
  );
}

/** A step is about one turn of a loop, one call, or one item that a function looks at. */
export function spend(steps: number): void {
  if ((budget.stepsLeft -= steps) < 0) refuseSteps();
}

export const spendOnText = (length: number): void =>
  spend(1 + length / budget.allowance.characters);

function refuseMemory(): never {
  throw new OverBudget(
    `The top level makes more than ${MAX_TOP_LEVEL_BYTES / 1e6} MB of values. Choose a smaller n. To build a long string, append its parts to a list, and join them at the end.`,
  );
}

/** Memory costs steps too, so a label runs out of steps long before it could use up the bytes. */
export function allocate(bytes: number): void {
  spend(bytes / BYTES_PER_STEP);
  if ((budget.bytesUsed += bytes) > MAX_TOP_LEVEL_BYTES) refuseMemory();
}

export const bytesUsed = (): number => budget.bytesUsed;

function refuseLength(): never {
  const { items } = budget.allowance;
  throw new OverBudget(
    `A string, list, set or dict may have ${formatCount(items)} items, and this one would have more. Make a shorter one.`,
  );
}

/** Call it before making a string or a collection of this length. */
export function checkLength(length: number): void {
  if (length > budget.allowance.items) refuseLength();
}

export function allocateText(length: number): void {
  checkLength(length);
  allocate(32 + length);
}

export function enterCall(): void {
  if (++budget.calls <= MAX_FORMULA_RECURSION) return;
  throw new Fault(
    `Calls are nested more than ${MAX_FORMULA_RECURSION} deep. Check that the recursion ends, or use a loop.`,
  );
}

export function leaveCall(): void {
  budget.calls--;
}
