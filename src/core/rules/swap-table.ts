/** The swaps that a rule makes when it is run on every label. They need not give a tree, or even one cycle. */

import { cycleName, markedWord, tabulateCycles, type CycleTable } from '../registers/cycles.ts';
import { plainSuccessor, type Feedback } from '../registers/feedback.ts';
import { counted, formatCount, listInWords, plainText } from '../text/notation.ts';
import { BitSet } from '../words/bit-set.ts';
import { stateBits, type Bits } from '../words/bits.ts';
import { reportShare } from '../words/progress.ts';
import type { LabelTest } from './label-test.ts';
import { flawsIn } from './swaps.ts';

export interface SwapTable {
  feedback: Feedback;
  n: number;
  /** The swapped labels as numbers, and how many they are. */
  labels: BitSet;
  swaps: number;
  cyclesLeft: number;
}

function countCyclesLeft(feedback: Feedback, labels: BitSet): number {
  const { n } = feedback;
  const successor = plainSuccessor(feedback);
  const labelMask = 2 ** (n - 1) - 1;
  const seen = new Uint8Array(2 ** n);
  let cycles = 0;
  for (let state = 0; state < seen.length; state++) {
    if (!seen[state]) cycles++;
    for (let at = state; !seen[at]; at = successor(at) ^ Number(labels.has(at & labelMask)))
      seen[at] = 1;
  }
  return cycles;
}

/** Gives each word of this length in turn. It cuts them from a long string, which is faster than writing each. */
function countInBits(length: number): () => Bits {
  const lowLength = Math.min(length, 8);
  const lows = Array.from({ length: 1 << lowLength }, (_, low) => stateBits(low, lowLength));
  let [block, place, blocks] = ['', 0, 0];
  return () => {
    if (place === block.length) {
      const high = length > lowLength ? stateBits(blocks++, length - lowLength) : '';
      block = high + lows.join(high);
      place = 0;
    }
    return block.slice(place, (place += length));
  };
}

/** Few enough that progress moves even if each label takes all the steps that a formula may. */
const LABELS_PER_REPORT = 16;

export function tabulateSwaps(feedback: Feedback, test: LabelTest): SwapTable {
  const { n } = feedback;
  const count = 1 << (n - 1);
  const [labels, nextLabel] = [new BitSet(count), countInBits(n - 1)];
  let swaps = 0;
  try {
    for (let label = 0; label < count; label++) {
      if (label % LABELS_PER_REPORT === 0) reportShare(label / count);
      if (!test(nextLabel())) continue;
      labels.add(label);
      swaps++;
    }
  } finally {
    reportShare(1);
  }
  return { feedback, n, labels, swaps, cyclesLeft: countCyclesLeft(feedback, labels) };
}

export interface Flaws {
  cycles: CycleTable;
  labels: Bits[];
  /** The cycles that no chain of swaps connects to the largest group. */
  cutOff: number[];
  /** The swaps that close a circuit. */
  closing: Bits[];
  /** Names the cycles that are cut off and the swaps that close a circuit. */
  sentences: string;
}

/** Why the swaps do not form a spanning tree. */
export function describeFlaws(table: SwapTable): Flaws {
  const { feedback, n } = table;
  const labels: Bits[] = [];
  for (let label = 0; label < 2 ** (n - 1); label++)
    if (table.labels.has(label)) labels.push(stateBits(label, n - 1));
  const cycles = tabulateCycles(feedback);
  const { closing, cutOff } = flawsIn(cycles, labels);
  const nameOf = (cycle: number): string =>
    `${plainText(cycleName(cycles, cycle))} (${markedWord(feedback, cycles, cycle)})`;
  const sentences = [
    `It makes ${counted(labels.length, 'swap')}, where a tree has ${formatCount(cycles.count - 1)}.`,
    cutOff.length > 0 &&
      `Of the register’s ${formatCount(cycles.count)} cycles, ${formatCount(cutOff.length)} ${cutOff.length === 1 ? 'is' : 'are'} cut off from the rest: ${listInWords(cutOff.map(nameOf))}.`,
    closing.length === 1 && `The swap ${closing[0]} closes a circuit.`,
    closing.length > 1 && `The swaps ${listInWords(closing)} each close a circuit.`,
  ];
  return { cycles, labels, cutOff, closing, sentences: sentences.filter(Boolean).join(' ') };
}
