/** What a survey shows, in words. It claims nothing about an n that was not tried. */

import { MIRROR_NAMES, MIRRORS } from '../recognise/mirrors.ts';
import type { MissingRow } from '../registers/register.ts';
import { findRule } from '../rules/catalogue.ts';
import { CLASSES } from '../rules/classes.ts';
import { sameRuleAt } from '../settings/changes.ts';
import { describeAcross } from '../settings/describe.ts';
import { sameSettings, type Settings } from '../settings/settings.ts';
import { counted, type Notation } from '../text/notation.ts';
import type { Matches, SurveyRow, Trial } from './trial.ts';

export function describeOutcome({ isTree, cyclesLeft }: SurveyRow): string {
  if (cyclesLeft > 1) return counted(cyclesLeft, 'cycle');
  return isTree ? 'a tree' : 'one cycle, but no tree';
}

/** Names the n at which the register does not exist, and gives the first reason. There must be at least one. */
export function describeMissing(rows: MissingRow[]): string {
  return `The register does not exist at n = ${rows.map(({ n }) => n).join(', ')}. ${rows[0].missing}`;
}

const hasSet = ({ rule }: Settings): boolean => findRule(rule).parameter.form === 'set';

/** A known rule that gives the same sequence at every n tried, with its parameter adapted to each. */
function matchThroughout(trials: Trial[], how: keyof Matches): Settings | undefined {
  // Prefer a rule whose parameter is a number, which is simpler to read: Υ₂ with k = 0 is also Υ₁ with K = {1,n}.
  const candidates = trials
    .at(-1)!
    .matches?.[how].toSorted((a, b) => Number(hasSet(a)) - Number(hasSet(b)));
  return candidates?.find(
    (candidate) =>
      !candidate.swaps &&
      candidate.picks.length === 0 &&
      trials.every(({ row, matches }) => {
        const carried = sameRuleAt(candidate, row.n);
        return carried && matches?.[how].some((match) => sameSettings(match, carried));
      }),
  );
}

function describeMatch(trials: Trial[]): Notation | undefined {
  for (const how of ['same', ...MIRROR_NAMES] as const) {
    const match = matchThroughout(trials, how);
    const mirror = how === 'same' ? '' : `, ${MIRRORS[how]},`;
    const name =
      match &&
      describeAcross(
        match,
        trials.map(({ row }) => row.n),
      );
    if (name) return `The same as ${name}${mirror} at every n tried.`;
  }
  return undefined;
}

/** The trials must include `matches`, and be sorted by n. */
export function summarise(trials: Trial[]): Notation {
  const rows = trials.map(({ row }) => row);
  const failed = rows.filter(({ cyclesLeft }) => cyclesLeft > 1);
  if (failed.length > 0)
    return `More than one cycle at ${failed.length} of the ${rows.length} orders tried, first at n = ${failed[0].n}.`;
  const noTree = rows.find(({ isTree }) => !isTree);
  const classes = CLASSES.filter(({ id }) => rows.every((row) => row.classes?.includes(id)));
  const inClass = classes.map(({ symbol }) => symbol).join(' and ');
  const shape = noTree
    ? `One cycle at every n tried, but the swaps first fail to be a tree at n = ${noTree.n}.`
    : `A tree${inClass && ` in class ${inClass}`} at every n tried.`;
  return [shape, describeMatch(trials)].filter(Boolean).join(' ');
}
