import type { Rule } from '../../rules/rule.ts';
import type { Bits } from '../../words/bits.ts';
import { pack, rotate, topBits, twist, unpack } from '../../words/packed.ts';
import { LEAST, rankAsCoNecklace } from '../../words/ranks.ts';
import type { Sieve } from './sieve.ts';
import { ENTER_CCR, ENTER_FULL_CCR, ENTER_PCR, REPEAT_CCR, REPEAT_PCR, TASKS } from './tasks.ts';

/** The co-necklaces of the full CCR cycles that hold these labels. The sieve does not know of picks, so it must not get those cycles. */
export function coNecklacesOf(labels: Bits[], { m, flipMask }: Sieve): number[] {
  return labels.flatMap((label) => {
    const cycle = [(pack(label) ^ flipMask) & topBits(m)];
    while (cycle.length < 2 * m) cycle.push(twist(cycle.at(-1)!, 1, m));
    return cycle.filter((each) => rankAsCoNecklace(each, m) === LEAST);
  });
}

/**
 * Replaces the task at `TASKS[at]` with its cycle's tasks, asking the plain rule about every label.
 * This serves the few cycles that are short, that a pick changes, or that lie between the start and the root and so are
 * entered from a child.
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
    // The cycle of zeros then ones has the constant labels, which the sieve does not allow for.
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
