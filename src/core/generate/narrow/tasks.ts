/**
 * The stack of what is left to do in a depth-first walk of the tree. A task is two numbers: a label, then either
 * how many steps (1 to m) to take from it, or one of the codes below. Functions read labels from this array rather
 * than take them as arguments, since Chromium allocates memory for an argument of more than 31 bits.
 */
export const TASKS = new Int32Array(1 << 18);

/** Go round a CCR cycle of full length, from its co-necklace. */
export const ENTER_FULL_CCR = 0;
/** Go round any CCR cycle, or any PCR cycle, from this label. */
export const ENTER_CCR = -1;
export const ENTER_PCR = -2;
/** Go round the start state's cycle, and all the cycles joined to it, for ever. */
export const REPEAT_CCR = -3;
export const REPEAT_PCR = -4;

/**
 * The limit for the top of the stack. The room above it is enough for the tasks of any one cycle and its PCR
 * children.
 */
export const HIGHEST_TOP = TASKS.length - 8192;
