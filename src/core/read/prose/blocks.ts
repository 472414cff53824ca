/**
 * A block is one run, or the runs on adjacent lines that follow the same words.
 *
 *     10 DATA 00001111
 *     20 DATA 01100101
 */

import { MAX_PASSAGES } from '../../limits.ts';
import { InputError } from '../../text/input-error.ts';
import { formatCount } from '../../text/notation.ts';
import { DOTS } from '../gaps.ts';
import { shifted, type Span } from '../passage.ts';
import { runsOf } from './runs.ts';
import { sequencesInWords } from './words.ts';

/** A shorter number is a count or an index. */
const LEAST_LENGTH = 4;
/** A block starts with bits or a long run, and not with a time or a serial number. */
const CAN_GO_ON = /^[01]{1,7}$|^[\w ,]{8}/;

const DOTS_BEFORE = new RegExp(
  String.raw`(?<![\p{L}.])(?:${DOTS.source})(?:[ ,]{0,3}|\r?\n)$`,
  'u',
);
const DOTS_AFTER = new RegExp(String.raw`^(?:,\s*|\s)?\[?(?:${DOTS.source})`);

/** Dots at either end belong to it: `0, 0, 0, 1, …`. */
function withDots(text: string, { start, end }: Span): Span {
  return {
    start: start - (DOTS_BEFORE.exec(text.slice(Math.max(0, start - 12), start))?.[0].length ?? 0),
    end: end + (DOTS_AFTER.exec(text.slice(end, end + 16))?.[0].length ?? 0),
  };
}

/** From the first parameter in a label on: `n = 4, k = 2:`. */
const PARAMETERS = /\b(?:n|k|order|seed) ?[=:]? ?\d.*/i;

const lineBefore = (text: string, at: number): string =>
  text.slice(Math.max(0, at - 80), at).replace(/^[^]*[\r\n]/, '');

/** What stands before an offset on its line, with any number in it as 0. */
const prefixAt = (text: string, at: number): string =>
  lineBefore(text, at)
    .replace(/\s/g, '')
    .replace(/%\w|\d+/g, '0');

const isNextLine = (between: string): boolean => /^.{0,999}(?:\r\n?|\n).{0,99}$/.test(between);

export function blocksOf(text: string): Span[][] {
  const blocks: Span[][] = [];
  const byPrefix = new Map<string, Span[]>();
  for (const run of runsOf(text)) {
    const { kind, radix } = run.first;
    const spans =
      kind === 'word'
        ? sequencesInWords(text.slice(run.start, run.end)).map(shifted(run.start))
        : [run];
    for (const span of spans) {
      const prefix = prefixAt(text, span.start);
      const key = `${kind} ${radix} ${prefix}`;
      const above = byPrefix.get(key);
      const block = above && isNextLine(text.slice(above.at(-1)!.end, span.start)) ? above : [];
      if (block.push(withDots(text, span)) === 1) blocks.push(block);
      if (prefix && CAN_GO_ON.test(text.slice(span.start, span.end))) byPrefix.set(key, block);
    }
    if (blocks.length > MAX_PASSAGES)
      throw new InputError(
        `This has more than ${formatCount(MAX_PASSAGES)} separate runs of numbers among its words. Take out the words, or check a part at a time.`,
      );
  }
  return blocks.filter(
    (spans) => spans.reduce((sum, { start, end }) => sum + end - start, 0) >= LEAST_LENGTH,
  );
}

/** Whether a block's lines are labelled as sequences of their own, as in `n = 4: 00001011000`, or grow as wrapped lines never do. */
export function haveOwnLabels(text: string, spans: Span[]): boolean {
  if (spans.length < 2 || spans.some(({ start, end }) => end - start < 8)) return false;
  const labels = spans.map(({ start }) => PARAMETERS.exec(lineBefore(text, start))?.[0]);
  const widths = spans.map(({ start, end }) => end - start);
  return new Set(labels).size > 1 || widths.some((width) => width > 1.5 * widths[0]);
}
