/**
 * The stack of what is left to do in a depth-first walk of the tree. A task is two numbers: a
 * label, then either how many steps (1 to m) to take from it, or one of the codes below. Labels
 * are read from here rather than passed, since Chromium boxes an argument of more than 31 bits.
 */
export const TASKS = new Int32Array(1 << 18);

/** Go round a CCR cycle of full length, from its co-necklace. */
export const ENTER_FULL_CCR = 0;
/** Go round any CCR cycle, or any PCR cycle, from this label. */
export const ENTER_CCR = -1;
export const ENTER_PCR = -2;
/** Go round the start's cycle and all that hangs from it, for ever. */
export const REPEAT_CCR = -3;
export const REPEAT_PCR = -4;

/** This leaves more room than the tasks of any one cycle and its PCR children can need. */
export const HIGHEST_TOP = TASKS.length - 8192;
