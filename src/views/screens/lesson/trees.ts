/** The trees at n = 6 that the second half of the lesson uses, to get from Sala's rule to Υ₂. */

import { labelsOf, type Joining } from '../../../core/joining/joining.ts';
import { joinCycles } from '../../../core/joining/run-rule.ts';
import { cycleName } from '../../../core/registers/cycles.ts';
import { PRR } from '../../../core/registers/named.ts';
import { pcrState } from '../../../core/rules/classes.ts';
import { sala } from '../../../core/rules/sala.ts';
import { withSwaps } from '../../../core/settings/changes.ts';
import { FIGURE_1, type Settings } from '../../../core/settings/settings.ts';
import type { Notation } from '../../../core/text/notation.ts';
import {
  complement,
  conjugateOf,
  labelOf,
  rotateLeft,
  stateBits,
  stateValue,
  type Bits,
} from '../../../core/words/bits.ts';
import type { TreeLayout } from '../../../layout/tree-layout.ts';
import { twoRows } from '../../../layout/two-rows.ts';

const SALA: Settings = { n: 6, rule: sala.id, k: 0n, picks: [] };

export const salaTree = joinCycles(SALA);
const { cycles } = salaTree;

const ROW_WIDTH = 546;

/** Two rows, each spread evenly, so that the boxes are large enough to show their bits on a phone. */
export function lessonLayout({ cycles, tree }: Joining): TreeLayout {
  const { x, y, flow } = twoRows(cycles, tree);
  const upper = [...x.keys()].filter((cycle) => y[cycle] === 0).sort((a, b) => x[a] - x[b]);
  const lower = [...x.keys()].filter((cycle) => y[cycle] > 0).sort((a, b) => x[a] - x[b]);
  for (const row of [upper, lower])
    row.forEach((cycle, place) => (x[cycle] = (ROW_WIDTH * place) / (row.length - 1)));
  return { x, y, flow, node: { width: 80, height: 68 } };
}

export const SALA_LAYOUT = lessonLayout(salaTree);

/** The state whose bead is at this place of a grey ring. */
function stateOnRing(word: Bits, place: number): Bits {
  const turned = rotateLeft(word, place);
  return turned + turned[0];
}

/** The label of a grey ring's swap at this bead: the ring, read from the next bead on. */
export const labelAfter = (word: Bits, place: number): Bits => labelOf(stateOnRing(word, place));

export const cycleOfWord = (word: Bits): number =>
  cycles.cycleOfState[stateValue(stateOnRing(word, 0))];

/** The cycle that a grey ring is joined to if it swaps at this bead. */
export function targetOfSwap(word: Bits, place: number): number {
  return cycles.cycleOfState[stateValue(conjugateOf(stateOnRing(word, place)))];
}

/** The most zeros in a row, going round the cycle. For the cycle of zeros it is Infinity. */
export function longestRunOfZeros(cycle: number): number {
  const bits = PRR.at(SALA.n).shortCycles!.loopOf(stateBits(cycles.representative[cycle], SALA.n));
  return bits.includes('1')
    ? Math.max(...(bits + bits).split('1').map(({ length }) => length))
    : Infinity;
}

/** A grey ring's name in a tree, and the place of the bead at which it is joined to its parent. */
export function swapOnRing({ tree }: Joining, word: Bits): { name: Notation; swapped: number } {
  const stateAt = (place: number): number => stateValue(stateOnRing(word, place));
  const cycle = cycleOfWord(word);
  const swapped = [...word].findIndex(
    (_, place) => stateAt(place) === tree.stateInChild[tree.joinOfCycle[cycle]],
  );
  return { name: cycleName(cycles, cycle), swapped };
}

/** Sala's tree, but with the grey ring `word` swapping at `place`, which must hold a 1. */
export function salaWithSwapAt(word: Bits, place: number): Joining {
  const others = labelsOf(salaTree).filter((label) => label !== word);
  return joinCycles(withSwaps(SALA, [...others, labelAfter(word, place)]));
}

/** A tree like Sala's, with every bit complemented. It is in class Υ: each grey ring swaps at a 0. */
export function mirrorImage(joining: Joining): Joining {
  const picks = labelsOf(joining)
    .filter((label) => label.endsWith('1'))
    .map((label) => pcrState(complement(label)));
  return joinCycles({ ...FIGURE_1, picks: picks.sort() });
}

/** The layout for the complemented tree: each cycle takes the place of its complement. */
export function mirrorLayout(layout: TreeLayout): TreeLayout {
  const mirrorOf = (cycle: number): number =>
    cycles.cycleOfState[cycles.representative[cycle] ^ 0b111111];
  const [x, y] = [layout.x, layout.y].map((axis) => axis.map((_, cycle) => axis[mirrorOf(cycle)]));
  return { ...layout, x, y };
}
