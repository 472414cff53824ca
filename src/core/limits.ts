/** Every size limit of the product. docs/limits.md gives the reason for each. */

export const MIN_ORDER = 3;
export const MAX_ORDER = 4096;

/** The largest n whose cycles, tree and whole sequence are held in memory and drawn. */
export const MAX_PICTURE_ORDER = 20;

/** Δ has 1,780 digits at the largest n; this leaves room for a k well beyond it. */
export const MAX_PARAMETER_DIGITS = 10_000;
