/** A sequence as text: in 0 and 1, or in a user's alphabet as UTF-8. */

import type { Sequence } from '../../generate/sequence.ts';
import { forSpreadsheets, type Alphabet } from '../../text/alphabet.ts';
import type { Word } from '../../words/symbols.ts';
import { countSymbols, type ByteChunks, type Format, type Stretch } from './format.ts';
import { zerosAndOnes } from './packed.ts';

const [NEWLINE, COMMA] = [10, 44];
const SYMBOLS_PER_CHUNK = 8192;

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Each chunk is overwritten by the next. */
export function* symbolChunks(sequence: Sequence, start: Word, count: number): ByteChunks {
  const source = sequence.symbolsFrom(start);
  const buffer = new Uint8Array(SYMBOLS_PER_CHUNK);
  for (let left = count; left > 0; left -= buffer.length) {
    const chunk = buffer.subarray(0, Math.min(left, buffer.length));
    source(chunk);
    yield chunk;
  }
}

/**
 * Returns a function that turns each chunk of symbols into UTF-8, with `wrap` symbols to a line. In a
 * list, the newline replaces the comma.
 */
function speller({ symbols, isList }: Alphabet, wrap = -1): (chunk: Uint8Array) => Uint8Array {
  const spellings = symbols.map(utf8);
  const width = Math.max(...spellings.map(({ length }) => length));
  const lengths = Uint16Array.from(spellings, ({ length }) => length);
  const table = new Uint8Array(width * spellings.length);
  spellings.forEach((bytes, symbol) => table.set(bytes, symbol * width));
  const out = new Uint8Array(SYMBOLS_PER_CHUNK * (width + 1));
  let lastColumn = 0;
  return (chunk) => {
    let end = 0;
    let column = lastColumn;
    for (let i = 0; i < chunk.length; i++, column++) {
      if (column === wrap) {
        out[end++] = NEWLINE;
        column = 0;
      } else if (isList && column > 0) out[end++] = COMMA;
      const from = chunk[i] * width;
      for (let at = from, to = from + lengths[chunk[i]]; at < to; at++) out[end++] = table[at];
    }
    lastColumn = column;
    return out.subarray(0, end);
  };
}

function* writeText(sequence: Sequence, stretch: Stretch, alphabet?: Alphabet): ByteChunks {
  if (!alphabet) return yield* zerosAndOnes.write(sequence, stretch);
  const spell = speller(alphabet, stretch.wrap);
  for (const chunk of symbolChunks(sequence, stretch.start, countSymbols(stretch)))
    yield spell(chunk);
  yield Uint8Array.of(NEWLINE);
}

/** The sequence as strings, for a program: the symbols exactly as given, and no final newline. */
export function* textPieces(sequence: Sequence, stretch: Stretch): Generator<string, void> {
  const decoder = new TextDecoder();
  for (const chunk of writeText(sequence, stretch, stretch.spec.alphabet))
    if (chunk[0] !== NEWLINE) yield decoder.decode(chunk);
}

/**
 * The average size of a symbol, with its comma in a list. It is unweighted, since a period has each
 * symbol equally often.
 */
export function meanSymbolBytes(alphabet?: Alphabet): number {
  if (!alphabet) return 1;
  const { symbols, isList } = forSpreadsheets(alphabet);
  return utf8(symbols.join('')).length / symbols.length + Number(isList);
}

export const textFormat: Format = {
  title: '0/1 text',
  help: 'text, the default',
  extension: 'txt',
  unit: 'bit',
  isText: true,
  refuses: {},
  write(sequence, stretch) {
    const { alphabet } = stretch.spec;
    return writeText(sequence, stretch, alphabet && forSpreadsheets(alphabet));
  },
  countBytes(stretch) {
    const { alphabet } = stretch.spec;
    const count = countSymbols(stretch);
    const newlines = alphabet?.isList ? 0 : Math.ceil(count / (stretch.wrap ?? count));
    return Math.ceil(count * meanSymbolBytes(alphabet)) + newlines;
  },
};
