/**
 * Finds which of a CCR cycle's labels may lead to a PCR child. A cycle has m ones, and one
 * candidate label starts (or ends) at each. The loop over them has no branch that depends on the
 * data, because a mispredicted branch costs as much as a whole candidate.
 */
import type { ShiftPlan } from '../../rules/shift-plan.ts';
import { rotate, topBits } from '../../words/packed.ts';
import { rankAsNecklace } from '../../words/ranks.ts';
import { MAY_BE_NECKLACE } from '../necklace-starts.ts';
import { listOnes, ONES, repeatOnes, SECOND_HALF } from './ones.ts';
import { TASKS } from './tasks.ts';

/** A `ShiftPlan`, converted to the numbers and tables that the sieve uses. */
export interface Sieve {
  m: number;
  /** The top m bits. */
  mask: number;
  /** 1 if a candidate ends at its 1, and 0 if it starts there. */
  endsAtOne: number;
  /** 1 if the chosen 1 is rotated to the end, and 0 if to the start. */
  endsAtChosen: number;
  /** Rotating by this, and then by the chosen 1's column, brings the would-be necklace's last bit to the front. */
  lead: number;
  /** All ones if the plan works on the complement of the sequence. */
  flipMask: number;
  /** How many ones lie from a candidate's own 1 to its chosen 1. The index is the weight as `chosenColumn` computes it. */
  hops: Uint8Array;
  /** Indexed by a 1's column: the XOR mask that turns the cycle's first half into a rotation of that 1's candidate. */
  aligners: Int32Array;
}

// V8 compiles module-level constant arrays into fixed addresses, so the current sieve's tables are copied here.
const HOPS = new Uint8Array(256);
const ALIGNERS = new Int32Array(256);

/** By candidate: the rotation that must be a necklace, with its last bit moved to the front. */
const ROTATIONS = new Int32Array(32);
/** By confirmed candidate: LEAST or PERIODIC. */
export const RANKS = new Uint8Array(32);

export function sieveOf({ flip, oneAt, rotateTo, ordinals }: ShiftPlan, m: number): Sieve {
  const endsAtOne = Number(oneAt === 'end');
  const endsAtChosen = Number(rotateTo === 'end');
  const lead = endsAtChosen ? 0 : m - 1;
  const flipMask = flip ? -1 : 0;
  const hops = new Uint8Array(HOPS.length);
  for (let weight = 1; weight <= m; weight++) {
    const index = endsAtOne ? m + 1 - weight : weight;
    hops[index] = hops[index + SECOND_HALF - m] =
      (m + ordinals[weight] - (endsAtOne ? weight : 1)) % m;
  }
  const aligners = new Int32Array(ALIGNERS.length);
  for (let column = 0; column < m; column++) {
    // The columns before a candidate's start come from the next half, so they are complemented.
    const complemented = topBits(column + endsAtOne) ^ flipMask;
    aligners[column] = rotate(complemented & topBits(m), lead, m);
    aligners[column + SECOND_HALF] = aligners[column] ^ topBits(m);
  }
  return { m, mask: topBits(m), endsAtOne, endsAtChosen, lead, flipMask, hops, aligners };
}

export function loadSieve({ hops, aligners }: Sieve): void {
  HOPS.set(hops);
  ALIGNERS.set(aligners);
}

/** The column of the chosen 1 of a candidate, given the number of ones in the cycle's first half. */
export function chosenColumn(one: number, weight: number): number {
  // Each step along the cycle changes the weight by one, down at a 1 and up at a 0.
  return ONES[one + HOPS[(weight + ONES[one] - 2 * one) & 255]];
}

/** Stores a candidate's rotation in ROTATIONS, and returns 1 if the rotation starts and ends like a necklace. */
function probe(one: number, weight: number, base: number, m: number): number {
  const turn = chosenColumn(one, weight);
  const aligned = base ^ ALIGNERS[ONES[one]];
  const rotation = (aligned << turn) | (aligned >>> (m - turn));
  ROTATIONS[one] = rotation;
  return MAY_BE_NECKLACE[rotation >>> 16];
}

/** Lists the candidates of the co-necklace `TASKS[at]` in ONES. Returns how many are in its first half. */
export function listCandidates({ m, mask, endsAtOne }: Sieve, at: number): number {
  const first = (TASKS[at] ^ (0 - endsAtOne)) & mask;
  const weight = listOnes(first, 0, 0);
  listOnes(first ^ mask, 1, weight);
  repeatOnes(m);
  return weight;
}

/** Returns a mask with a bit for each candidate, set if it passes `probe`. The last candidate has the lowest bit. */
export function sift({ m, lead }: Sieve, at: number, weight: number): number {
  const base = rotate(TASKS[at], lead, m);
  let found = 0;
  // Probing two at a time halves the loop's overhead. If m is odd, the extra result is dropped below.
  for (let one = 0; one < m; one += 2) {
    found = (found << 2) | (probe(one, weight, base, m) << 1) | probe(one + 1, weight, base, m);
  }
  // The probe needs 16 bits, so with shorter labels every candidate passes.
  return m < 16 ? (1 << m) - 1 : (found >>> (m & 1)) | 0;
}

/** Keeps the bits of the candidates whose rotation really is a necklace. */
export function confirm({ m, mask }: Sieve, found: number): number {
  let confirmed = found;
  for (let left = found; left !== 0; left &= left - 1) {
    const bit = left & ~(left - 1);
    const one = (m + Math.clz32(bit)) & 31;
    const rank = rankAsNecklace(((ROTATIONS[one] << 1) | (ROTATIONS[one] >>> (m - 1))) & mask, m);
    RANKS[one] = rank;
    confirmed ^= bit & ((rank - 1) >> 31);
  }
  return confirmed;
}
