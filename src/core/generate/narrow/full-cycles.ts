/** The tasks of the cycles that make up nearly all of the tree: those of full length. */
import { longestZeros, rotate, twist } from '../../words/packed.ts';
import { NOT_LEAST, PERIODIC, rankAsCoNecklace } from '../../words/ranks.ts';
import { ONES } from './ones.ts';
import { chosenColumn, confirm, listCandidates, RANKS, sift, type Sieve } from './sieve.ts';
import { ENTER_PCR, TASKS } from './tasks.ts';

/**
 * Replaces the PCR cycle's label at `TASKS[at]` with the cycle's tasks. The cycle's longest run of zeros starts
 * `longest` steps after that label. The children's co-necklaces start one, two, … places into the run.
 */
function expandPcr(at: number, longest: number, m: number): number {
  const label = TASKS[at];
  const base = rotate(label, longest, m);
  let children = 0;
  let periodic = 0;
  for (;;) {
    const rank = rankAsCoNecklace(base << (children + 1), m);
    if (rank === NOT_LEAST) break;
    periodic |= (rank >> 1) << ++children;
  }
  let top = at;
  let end = m;
  for (; children > 0; children--, top += 4) {
    TASKS[top] = TASKS[top + 2] = base << children;
    TASKS[top + 1] = end - (longest + children);
    // ENTER_FULL_CCR, or ENTER_CCR for a short cycle.
    TASKS[top + 3] = (periodic << ~children) >> 31;
    end = longest + children;
  }
  TASKS[top] = label;
  TASKS[top + 1] = end;
  return top + 2;
}

/**
 * Pushes a task for up to 2m steps round a CCR cycle, from the label at `TASKS[top]`. One task can take at most m
 * steps, so more than that need two.
 */
function pushSteps(top: number, steps: number, m: number, mask: number): number {
  const label = TASKS[top];
  const isLong = (m - steps) >> 31;
  TASKS[top] = label ^ mask;
  TASKS[top + 1] = steps - m;
  const next = top + (2 & isLong);
  TASKS[next] = label;
  TASKS[next + 1] = steps - ((steps - m) & isLong);
  return next + 2;
}

/**
 * Replaces the co-necklace at `TASKS[at]` with the tasks of its CCR cycle and of that cycle's PCR
 * children, last first. Returns the new top of the stack.
 */
export function expandFullCcr(sieve: Sieve, at: number): number {
  const { m, mask, endsAtOne, endsAtChosen, flipMask } = sieve;
  const coNecklace = TASKS[at];
  const weight = listCandidates(sieve, at);
  let top = at;
  let end = 2 * m;
  for (let left = confirm(sieve, sift(sieve, at, weight)); left !== 0; left &= left - 1) {
    const one = (m + Math.clz32(left & ~(left - 1))) & 31;
    const column = (ONES[one] & 31) + endsAtOne;
    const late = (ONES[one] << 24) >> 31;
    const label = twist(coNecklace, column, m) ^ (mask & late);
    const position = column + (m & late);
    TASKS[top] = label;
    top = pushSteps(top, end - position, m, mask);
    end = position;

    TASKS[top] = label;
    // A short cycle keeps this task, for `expandAnyCycle` to handle. Code here for that rare case would make V8
    // discard the compiled function when the case first arose.
    TASKS[top + 1] = ENTER_PCR;
    top += 2;
    if (RANKS[one] === PERIODIC) continue;
    // If the plan has no flip, the longest run of zeros is the one at the start of the necklace.
    const offset = (chosenColumn(one, weight) & 31) + endsAtChosen - column;
    top = expandPcr(
      top - 2,
      flipMask === 0 ? offset + (m & (offset >> 31)) : longestZeros(label, m),
      m,
    );
  }
  TASKS[top] = coNecklace;
  return pushSteps(top, end, m, mask);
}
