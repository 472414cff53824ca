/**
 * The CSV of position and window. A spreadsheet reads `00010` as the number 10, so a third column
 * repeats each window in a form that stays text.
 */

import type { Sequence } from '../../generate/sequence.ts';
import { shapeOf } from '../../sequence/spec.ts';
import { spellWord, type Alphabet } from '../../text/alphabet.ts';
import { asText, toCsv, withoutFormula } from '../../text/csv.ts';
import { wordOfValues, type Word } from '../../words/symbols.ts';
import type { ByteChunks, Format, Stretch } from './format.ts';
import { meanSymbolBytes, symbolChunks } from './text.ts';

const HEADING = 'position,window,window_text\n';
const CHUNK_LENGTH = 1 << 16;

/** In the third column, bits are written as `0b0011` and other symbols as `[aabc]`. */
function rowOf(position: bigint, window: Word, alphabet?: Alphabet): string {
  if (!alphabet) return `${position},${window},${asText(window)}\n`;
  const spelt = spellWord(window, alphabet);
  return toCsv([[String(position), withoutFormula(spelt), `[${spelt}]`]]);
}

function* write(sequence: Sequence, { spec, start, position = 0n, length }: Stretch): ByteChunks {
  const { n } = sequence;
  const encoder = new TextEncoder();
  let [text, word] = [HEADING, ''];
  for (const chunk of symbolChunks(sequence, start, length + n - 1)) {
    word = word.slice(Math.max(0, word.length - n + 1)) + wordOfValues(chunk);
    for (let at = 0; at + n <= word.length; at++, position = (position + 1n) % sequence.length) {
      text += rowOf(position, word.slice(at, at + n), spec.alphabet);
      if (text.length < CHUNK_LENGTH) continue;
      yield encoder.encode(text);
      text = '';
    }
  }
  yield encoder.encode(text);
}

/** How many digits the numbers from 0 to `end` − 1 have together. */
function digitsBelow(end: bigint): bigint {
  let digits = end;
  for (let power = 10n; power < end; power *= 10n) digits += end - power;
  return digits;
}

function countBytes({ spec, position = 0n, length }: Stretch): number {
  const { n, length: period } = shapeOf(spec);
  const upTo = (end: bigint): bigint =>
    (end / period) * digitsBelow(period) + digitsBelow(end % period);
  const digits = upTo(position + BigInt(length)) - upTo(position);
  const windowBytes = n * meanSymbolBytes(spec.alphabet);
  return Math.ceil(
    HEADING.length + Number(digits) + length * (rowOf(0n, '').length - 1 + 2 * windowBytes),
  );
}

const WHOLE_WINDOWS =
  'A table has one whole window on each line. Leave out the wrapping and the linear form.';

export const tableFormat: Format = {
  title: 'Table of positions (CSV)',
  help: 'a CSV of position and window',
  extension: 'csv',
  unit: 'row',
  isText: true,
  hasPositions: true,
  refuses: { wrap: WHOLE_WINDOWS, linear: WHOLE_WINDOWS },
  write,
  countBytes,
};
