/** A loop of any length whose windows all differ, from a rule's own tree. docs/loops.md has the method. */

import { requireTree, type Joining } from '../joining/joining.ts';
import { joinCycles } from '../joining/run-rule.ts';
import { plainSuccessor, type Feedback } from '../registers/feedback.ts';
import { feedbackOf } from '../settings/settings.ts';
import { counted, formatCount } from '../text/notation.ts';
import { stateValue } from '../words/bits.ts';
import { forEachWindow } from '../words/windows.ts';
import { cutAtPair, cutAtStretch } from './cut.ts';
import { describeNearlyWhole } from './length.ts';
import { omittedWindow } from './omitted-window.ts';
import { roundThrough, swapSuccessors } from './round.ts';

export interface Loop {
  n: number;
  /** One bit a byte, from the loop's least window. */
  bits: Uint8Array;
}

export interface MadeLoop extends Loop {
  /** How it was made, in a sentence. */
  method: string;
}

function describeCut(joins: number, total: number, length: number, cut: string): string {
  const joined =
    joins === 0
      ? `The root cycle has`
      : `The rule’s first ${joins === 1 ? 'join gives' : `${formatCount(joins)} joins give`} a loop of`;
  return `${joined} ${counted(total, 'bit')}${total === length ? '' : `, and ${cut} ${formatCount(total - length)} of them`}.`;
}

function cutFromTree({ settings, cycles, tree }: Joining, length: number): MadeLoop | undefined {
  const { n } = settings;
  const next = plainSuccessor(feedbackOf(settings));
  const successor = new Uint32Array(2 ** n).map((_, state) => next(state));
  const root = cycles.representative[tree.root];
  for (let joins = 0, total = cycles.period[tree.root]; ; joins++) {
    const loopThrough = (state: number, cut: string): MadeLoop => ({
      n,
      bits: new Uint8Array(roundThrough(successor, state).states.map((each) => each >>> (n - 1))),
      method: describeCut(joins, total, length, cut),
    });
    if (total === length) return loopThrough(root, '');
    if (total > length) {
      const round = roundThrough(successor, root);
      const byPair = cutAtPair(successor, round, total - length, n);
      if (byPair !== undefined) return loopThrough(byPair, 'one more swap splits off');
      const byStretch = cutAtStretch(successor, round, total - length, n);
      if (byStretch !== undefined) return loopThrough(byStretch, 'more swaps split off');
    }
    if (joins === tree.child.length) return undefined;
    swapSuccessors(successor, tree.stateInChild[joins], n);
    total += cycles.period[tree.child[joins]];
  }
}

/** The length must fit the joining's n. By default it is the whole period. */
export function makeLoop(joining: Joining, length = joining.bits.length): MadeLoop {
  const { bits, settings, positionOf } = joining;
  const { n } = settings;
  if (length === bits.length) return { n, bits, method: describeNearlyWhole() };
  if (length === bits.length - 1) {
    const omitted = omittedWindow(feedbackOf(settings));
    const gap = positionOf[stateValue(omitted)];
    return { n, bits: bits.filter((_, at) => at !== gap), method: describeNearlyWhole(omitted) };
  }
  requireTree(joining, `A loop of ${counted(length, 'bit')}`);
  const loop = cutFromTree(joining, length);
  if (loop) return loop;
  const spare = cutFromTree(joinCycles({ n, rule: 'granddaddy', k: 0n, picks: [] }), length);
  if (!spare) throw new Error(`No loop of ${length} bits was found.`);
  return {
    ...spare,
    method: `This rule’s tree gives no loop of that length, so the rule granddaddy is used instead. ${spare.method}`,
  };
}

/** The labels at which the loop's next bit differs from the register's feedback, as numbers in increasing order. */
export function swapsOfLoop({ n, bits }: Loop, feedback: Feedback): number[] {
  const next = plainSuccessor(feedback);
  const labels = new Set<number>();
  forEachWindow(bits, n + 1, bits.length, (window) => {
    if ((next(window >>> 1) ^ window) & 1) labels.add((window >>> 1) % 2 ** (n - 1));
  });
  return [...labels].sort((a, b) => a - b);
}
