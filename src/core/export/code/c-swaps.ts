/** `debruijn_swaps` in C: a search of the list, or the rule's own test on a label in one word. */

import { tableInC } from './c-tables.ts';
import type { Listed, Tested } from './generator.ts';
import { blocks, hex } from './source-text.ts';

export function listedSwapsInC({ n, labels, windows }: Listed): string {
  if (labels.length === 0) return '';
  // A maximal linear register has one swap, and its label may not fit a table's 16 bits.
  if (!windows)
    return `static inline bool debruijn_swaps(debruijn_state label) {
    return label == ${hex(labels[0], n - 1)}u;
}`;
  const entries = labels.map((label) => hex(label, n - 1));
  return `// The swapped labels, sorted.
${tableInC('labels', entries)}

static inline bool debruijn_swaps(debruijn_state label) {
    return debruijn_find(debruijn_labels, ${labels.length}, label) >= 0;
}`;
}

const NECKLACES = `// These work on words as long as a label.
static inline bool debruijn_starts_with_1(debruijn_state word) {
    return word >> (DEBRUIJN_ORDER - 2);
}

static inline debruijn_state debruijn_rotate(debruijn_state word) {
    return ((word << 1) & DEBRUIJN_LABEL_MASK) | debruijn_starts_with_1(word);
}

// A necklace is the least of its rotations.
static inline bool debruijn_is_necklace(debruijn_state word) {
    debruijn_state rotated = word;
    do {
        rotated = debruijn_rotate(rotated);
    } while (rotated > word);
    return rotated == word;
}

// A co-necklace followed by its complement is a necklace. The first half of
// that longer word fixes the second, so only the first is kept and compared.
static inline bool debruijn_is_conecklace(debruijn_state word) {
    debruijn_state rotated = word;
    do {
        rotated = debruijn_rotate(rotated) ^ 1;
    } while (rotated > word);
    return rotated == word;
}`;

const COUNT_ONES = `static inline int debruijn_count_ones(debruijn_state word) {
    int ones = 0;
    for (; word != 0; word &= word - 1) ones++;
    return ones;
}`;

const TESTS: Record<Tested['test'], (shifts: string) => string> = {
  sala: () => `static inline bool debruijn_swaps(debruijn_state label) {
    return debruijn_is_necklace(label) || debruijn_is_conecklace(label);
}`,

  psi: (shifts) => `${COUNT_ONES}

// By the number of ones in the label: how often it is shifted.
${shifts}

static inline bool debruijn_swaps(debruijn_state label) {
    if (!debruijn_starts_with_1(label)) return debruijn_is_conecklace(label);
    // A shift (Lambda) rotates left until the first 1 has gone to the end.
    unsigned shifts = DEBRUIJN_READ(debruijn_shifts[debruijn_count_ones(label)]);
    while (shifts > 0) {
        label = debruijn_rotate(label);
        if (label & 1) shifts--;
    }
    return debruijn_is_necklace(label);
}`,

  upsilon: (shifts) => `${COUNT_ONES}

// By the number of zeros in the label: how often it is shifted.
${shifts}

static inline bool debruijn_swaps(debruijn_state label) {
    const debruijn_state complement = label ^ DEBRUIJN_LABEL_MASK;
    if (label & 1) return debruijn_is_conecklace(complement);
    // The last 0 moves to the front. A shift (Theta) rotates left to the next 0.
    debruijn_state word = label >> 1;
    unsigned shifts = DEBRUIJN_READ(debruijn_shifts[debruijn_count_ones(complement)]);
    while (shifts > 0) {
        word = debruijn_rotate(word);
        if (!debruijn_starts_with_1(word)) shifts--;
    }
    return debruijn_is_necklace(word);
}`,
};

export function testedSwapsInC({ test, shifts }: Tested): string {
  return blocks([NECKLACES, TESTS[test](tableInC('shifts', shifts))]);
}
