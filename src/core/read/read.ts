/** Text or bytes in, accounts of their sequences out. Nothing here knows what is de Bruijn. */

import { InputError } from '../text/input-error.ts';
import { formatCount } from '../text/notation.ts';
import { censusOfCharacters, characterReading, totalOf } from './alphabet.ts';
import { byteAccounts, byteReadings } from './bytes.ts';
import { decodeText } from './decode.ts';
import { numberReadings } from './numbers.ts';
import { NOTHING_FOUND, readingsOf } from './passage-readings.ts';
import { describeIgnored, lineFinder, passageOf } from './passage.ts';
import { refusal, type Account, type Reading, type ReadingForm } from './reading.ts';
import { runAccounts } from './run-accounts.ts';
import { findData } from './salience.ts';
import { tableAccounts } from './table.ts';
import { normalised, withoutComments, withoutLineNumbers, withoutTitles } from './trimmings.ts';

/** A binary file no longer than this can pass for text by chance. */
const SHORT_BYTES = 4096;

function whole(
  standing: Account['standing'],
  readings: () => Reading[],
  remarks: string[] = [],
): Account {
  return { standing, candidates: [{ place: '', readings }], remarks: () => remarks };
}

/** For a text with no words: all of it as one passage, however oddly it is grouped. */
function bareAccounts(
  text: string,
  original: string,
  isAll: boolean,
  form?: ReadingForm,
): Account[] {
  const linesOf = lineFinder(original);
  const census = censusOfCharacters(text);
  const symbols = [...census.keys()].join('');
  const passage = passageOf(text, [{ start: 0, end: text.length }], linesOf);
  const isHex = /^[\da-f]+$/i.test(symbols);
  const isBare =
    isHex ||
    (symbols !== '' && census.size <= 2) ||
    (/^\s*\S+\s*$/.test(text.slice(0, 100)) && form !== undefined);
  const marks = censusOfCharacters(text, (symbol) => !/[\s,]/.test(symbol));
  const start = text.length - text.trimStart().length;
  const ignored = describeIgnored(original, [{ start, end: text.trimEnd().length }]);
  const accounts: Account[] = [];
  if (isBare && /[\p{L}\d]/u.test(symbols))
    accounts.push(whole(isAll ? 'plain' : 'guess', () => readingsOf(passage, form), ignored));
  // Our own hex can look like other things: 0b10, or 1e0 on a line.
  if (isHex && /[a-f]/i.test(symbols) && (!form || form === 'hex'))
    accounts.push(whole('guess', () => numberReadings(text, 16), ignored));
  if (
    marks.size === 2 &&
    totalOf(marks) >= 4 &&
    !/^\d+$/.test([...marks.keys()].join('')) &&
    form !== 'hex' &&
    form !== 'decimal'
  )
    accounts.push(whole(isAll ? 'plain' : 'guess', () => [characterReading(text, marks)], ignored));
  return accounts;
}

function* textAccounts(given: string, form?: ReadingForm): Generator<Account, void> {
  const original = normalised(given);
  const [, kept] = /\bfirst_(\d+)_bits\b/.exec(original.slice(0, 200)) ?? [];
  if (kept) {
    throw new InputError(
      `This table holds only the first ${formatCount(Number(kept))} bits of each sequence. Check the output of debruijn-lab family instead, which has them whole.`,
    );
  }
  const uncommented = withoutComments(original);
  const table = tableAccounts(uncommented, form);
  if (table.isPlain) return yield* table.accounts;

  const untitled = withoutTitles(uncommented);
  let text = withoutLineNumbers(untitled);
  let finds = findData(text);
  const bare = bareAccounts(text, original, !finds.some(({ isSolid }) => isSolid), form);
  const isEnough = finds.some(
    ({ isMarked, setting, isSolid }) => isMarked || (isSolid && setting === ''),
  );
  if (!isEnough && uncommented !== original) {
    // With nothing outside the comments, the sequence has been commented out.
    const within = findData(withoutLineNumbers(original));
    const isBetter = within.some(
      ({ isMarked, isSolid }) => isMarked || (isSolid && bare.length === 0 && finds.length === 0),
    );
    if (isBetter) [text, finds] = [withoutLineNumbers(original), within];
  }
  const isFound = finds.some(({ isSolid }) => isSolid);
  const isInPieces = finds.length > 1 || text !== untitled;
  if (isFound && isInPieces) yield* bare;
  if (isFound) yield* runAccounts(text, original, finds, form);
  if (!isFound || !isInPieces) yield* bare;
  yield* table.accounts;
  yield whole('plain', () => [refusal(() => NOTHING_FOUND)]);
}

/** The accounts that can be given of an input, likeliest first. */
export function* readInput(
  input: string | Uint8Array,
  form?: ReadingForm,
): Generator<Account, void> {
  if (typeof input === 'string' || input.length === 0) {
    if (form === 'binary' && input.length > 0)
      throw new InputError('Only a file can be read as binary. For text, choose another format.');
    return yield* textAccounts(typeof input === 'string' ? input : '', form);
  }
  const decoded = form === 'binary' ? undefined : decodeText(input);
  if (!decoded) {
    if (form === undefined || form === 'binary') return yield* byteAccounts(input);
    throw new InputError(
      `This is not text in UTF-8 or UTF-16, so it cannot be read as ${form}. Read it as binary.`,
    );
  }
  if (form === undefined && input.length <= SHORT_BYTES) {
    const [asBytes, ...swapped] = byteReadings(input);
    // Text that is de Bruijn when its bytes are swapped is less likely than one that is as it stands.
    const readings = decoded.encoding === '8-bit' ? [asBytes, ...swapped] : [asBytes];
    yield whole('guess', () => readings.map((reading) => ({ ...reading, isLongShot: true })));
  }
  for (const account of textAccounts(decoded.text, form))
    yield {
      ...account,
      remarks: (taken) => [`from ${decoded.encoding} text`, ...account.remarks(taken)],
    };
}
