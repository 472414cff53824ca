import type { Rule } from '../../rules/rule.ts';
import type { Bits } from '../../words/bits.ts';
import { pack, rotate, topBits, twist, unpack } from '../../words/packed.ts';
import { LEAST, rankAsCoNecklace } from '../../words/ranks.ts';
import type { Sieve } from './sieve.ts';
import { ENTER_CCR, ENTER_FULL_CCR, ENTER_PCR, REPEAT_CCR, REPEAT_PCR, TASKS } from './tasks.ts';

/**
 * The co-necklaces of the full-length CCR cycles that contain these labels. The sieve ignores picks, so a cycle
 * that a pick changes must go to `expandAnyCycle` instead.
 */
export function coNecklacesOf(labels: Bits[], { m, flipMask }: Sieve): number[] {
  return labels.flatMap((label) => {
    const cycle = [(pack(label) ^ flipMask) & topBits(m)];
    while (cycle.length < 2 * m) cycle.push(twist(cycle.at(-1)!, 1, m));
    return cycle.filter((each) => rankAsCoNecklace(each, m) === LEAST);
  });
}

/**
 * Replaces the task at `TASKS[at]` with its cycle's tasks, by running the rule's plain test on every label. This
 * slow path is for the few cycles that are short, that a pick changes, or that lie between the start and the root
 * and so are entered from a child.
 */
export function expandAnyCycle(rule: Rule, { m, flipMask }: Sieve, at: number): number {
  const entry = TASKS[at];
  const task = TASKS[at + 1];
  const isCcr = task !== ENTER_PCR && task !== REPEAT_PCR;
  const step = isCcr ? twist : rotate;
  const labels = [entry];
  for (let label = step(entry, 1, m); label !== entry; label = step(label, 1, m))
    labels.push(label);

  let top = at;
  function push(label: number, what: number): void {
    TASKS[top++] = label;
    TASKS[top++] = what;
  }

  function pushNeighbour(label: number): void {
    if (!rule.swaps(unpack(label ^ flipMask, m))) return;
    if (isCcr) return push(label, ENTER_PCR);
    // The cycle 0…01…1 contains the labels of all zeros and all ones, which the sieve cannot handle.
    const isFull = label !== 0 && rankAsCoNecklace(label, m) === LEAST;
    push(label, isFull ? ENTER_FULL_CCR : ENTER_CCR);
  }

  if (task === REPEAT_CCR || task === REPEAT_PCR) {
    push(entry, task);
    pushNeighbour(entry);
  }
  for (let i = labels.length - 1; i >= 0; i--) {
    push(labels[i], 1);
    if (i > 0) pushNeighbour(labels[i]);
  }
  return top;
}
