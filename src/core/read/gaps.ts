/** Finds gaps in a passage: an ellipsis, as in `0 0 1 ... 1 0`, or a missing value such as `NaN`. */

import { quote } from '../text/input-error.ts';
import type { Passage } from './passage.ts';
import { MISSING_VALUE } from './tokens.ts';

export const DOTS = /\.{2,64}|\. \. \.|[…⋯⋮]/;

/**
 * Dots that stand for omitted symbols. Dots at the end of a line of symbols, with more lines after it,
 * only mean that the sequence continues.
 */
const OMISSION = new RegExp(
  String.raw`(?:${DOTS.source})(?![. \t]{0,80}[\r\n])|(?<=^[^\w\r\n]{0,80})(?:${DOTS.source})`,
  'm',
);

export function describeGap({ text, placeOf }: Passage): string | undefined {
  const dots = DOTS.test(text) && OMISSION.exec(text.trimEnd());
  if (dots)
    return `${placeOf(dots.index)} has symbols left out, at ${quote(dots[0])}. Give the whole sequence.`;
  const missing = /[?nN#]/.test(text) && /\d|true|false/i.test(text) && MISSING_VALUE.exec(text);
  if (!missing) return undefined;
  return `${placeOf(missing.index)} has ${quote(missing[0])} where a symbol should be. Put the right one there, or take it out.`;
}
