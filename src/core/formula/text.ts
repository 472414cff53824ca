/** Helpers for a formula's text that do not need the parser, which loads only when a formula runs. */

import { MAX_FORMULA_LENGTH } from '../limits.ts';
import { formatCount } from '../text/notation.ts';
import { Fault, FormulaError } from './fault.ts';

/** Control characters other than tab and newline, half a surrogate pair, and Unicode's own line breaks. */
const INVISIBLE = /[^\P{Cc}\t\n]|[\p{Cs}\u2028\u2029]/u;

/** Makes line ends `\n`, and refuses a text that is too long or holds invisible characters. */
export function tidyFormula(written: string): string {
  const text = written.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const refuse = (message: string, from: number, to: number): FormulaError =>
    new FormulaError(text, new Fault(message, { from, to }));
  if (text.length > MAX_FORMULA_LENGTH)
    throw refuse(
      `A formula may have ${formatCount(MAX_FORMULA_LENGTH)} characters, and this one has ${formatCount(text.length)}. Shorten it.`,
      MAX_FORMULA_LENGTH,
      text.length,
    );
  const at = text.search(INVISIBLE);
  if (at >= 0) throw refuse('There is an invisible character here. Delete it.', at, at + 1);
  return text;
}
