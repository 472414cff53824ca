/** The ways in which tidied text can be taken as bits, likeliest first. */
import { InputError, quote } from '../input-error.ts';
import { MAX_DECIMAL_DIGITS } from '../limits.ts';
import { formatCount } from '../notation.ts';
import {
  allocateBits,
  asGuess,
  spreadDigits,
  withLeadingZeros,
  type Reading,
  type ReadingForm,
} from './reading.ts';
import { SEPARATOR } from './tidy-text.ts';

/** A text's symbols in code order, with how often each occurs. */
type Census = Map<string, number>;

function censusOf(text: string): Census {
  const counts = new Uint32Array(0x10000);
  for (let i = 0; i < text.length; i++) counts[text.charCodeAt(i)]++;
  const census: Census = new Map();
  counts.forEach((count, code) => {
    if (count > 0 && !SEPARATOR.test(String.fromCharCode(code)))
      census.set(String.fromCharCode(code), count);
  });
  return census;
}

/** The value of each symbol in turn, with the separators left out. */
function valuesOf(text: string, census: Census, valueOf: (symbol: string) => number): Uint8Array {
  const table = new Int8Array(0x10000).fill(-1);
  for (const symbol of census.keys()) table[symbol.charCodeAt(0)] = valueOf(symbol);
  const values = allocateBits([...census.values()].reduce((sum, count) => sum + count, 0));
  for (let i = 0, at = 0; i < text.length; i++) {
    const value = table[text.charCodeAt(i)];
    if (value >= 0) values[at++] = value;
  }
  return values;
}

function symbolReading(text: string, census: Census): Reading {
  const symbols = [...census.keys()];
  const [zero, one] = symbols.every((symbol) => '01'.includes(symbol)) ? ['0', '1'] : symbols;
  const meaning =
    one === undefined ? `the one symbol ${zero}` : `two symbols, ${zero} for 0 and ${one} for 1`;
  return {
    description: zero === '0' && one === '1' ? 'the digits 0 and 1' : meaning,
    bits: () => valuesOf(text, census, (symbol) => Number(symbol !== zero)),
  };
}

function hexReading(text: string, census: Census): Reading {
  const bits = (): Uint8Array =>
    spreadDigits(
      valuesOf(text, census, (digit) => parseInt(digit, 16)),
      4,
    );
  return { description: 'hexadecimal, the first bit highest', bits, padding: 3 };
}

function decimalReading(text: string): Reading {
  function bits(): Uint8Array {
    const digits = text.replace(/\D/g, '');
    if (digits.length > MAX_DECIMAL_DIGITS) {
      throw new InputError(
        `A decimal number may have at most ${formatCount(MAX_DECIMAL_DIGITS)} digits. Write it in hexadecimal.`,
      );
    }
    return Uint8Array.from(BigInt(digits).toString(2), Number);
  }
  return withLeadingZeros({ description: 'a decimal number', bits });
}

/** Strips the marks of a programmer's literals. In a list of them, each is filled out to the widest. */
function stripLiterals(text: string): { digits: string; form?: ReadingForm } {
  const mark = /^\W*(?:0([xb])|\d+'([hb]))/i.exec(text.slice(0, 100));
  if (!mark) return { digits: text.replace(/(?<=\d)(u?ll?|u|n)(?=\W*$)/i, '') };
  const isHex = /[xh]/i.test(mark[1] ?? mark[2]);
  // Hex of our own can start with 0b, as 0b7 does; it is then no binary literal.
  const [, ...literals] = text.split(isHex ? /(?:0x|\d+'h)/i : /(?:\b0b|\d+'b)/i);
  const cleaned = literals.map((literal) =>
    literal.replace(/(u?ll?|u|n)(?=\W*$)/i, '').replace(/[\W_]/g, ''),
  );
  if (!isHex && cleaned.some((digits) => /[^01]/.test(digits))) return { digits: text };
  const width = cleaned.reduce((widest, { length }) => Math.max(widest, length), 0);
  return {
    digits: cleaned.map((digits) => digits.padStart(width, '0')).join(''),
    form: isHex ? 'hex' : 'bits',
  };
}

function refuse(text: string, census: Census, expected: string, fix: string): never {
  const byCount = [...census].sort(([, a], [, b]) => b - a).map(([symbol]) => symbol);
  const shown = byCount.slice(0, 6).map(quote).join(', ') + (census.size > 6 ? ' and more' : '');
  const strays = byCount.slice(2, 50).map((symbol) => text.indexOf(symbol));
  const at = Math.min(...strays);
  const place =
    strays.length > 0
      ? ` The first of the rarer ones is in ${quote(text.slice(Math.max(0, at - 8), at + 12))}.`
      : '';
  throw new InputError(
    `This has ${census.size} different symbols (${shown}), ${expected}.${place} ${fix}`,
  );
}

export function textReadings(body: string, chosen?: ReadingForm): Reading[] {
  const { digits: text, form: marked } = stripLiterals(body);
  const census = censusOf(text);
  const symbols = [...census.keys()].join('');
  if (symbols === '')
    throw new InputError('There are no bits to check. Give a sequence such as 00010111.');
  const isHex = /^[\da-f]+$/i.test(symbols);
  const isDecimal = /^\d+$/.test(symbols);
  const [two, hex] = [symbolReading(text, census), hexReading(text, census)];

  switch (chosen ?? marked) {
    case 'bits':
      if (census.size > 2) refuse(text, census, 'but bits need two', 'Remove the others.');
      return marked ? [two, asGuess(withLeadingZeros(two))] : [two];
    case 'hex':
      if (!isHex)
        refuse(text, census, 'not all of them hexadecimal digits', 'Use 0 to 9 and a to f.');
      return [hex, asGuess(withLeadingZeros(hex))];
    case 'decimal':
      if (!isDecimal) refuse(text, census, 'not all of them decimal digits', 'Use 0 to 9.');
      return [decimalReading(text)];
  }

  if (/^[01]+$/.test(symbols)) return [two];
  // Many different digits make a number. A few are more likely a sequence over a larger alphabet.
  const asNumber = census.size >= 5 && /\d/.test(symbols) ? (reading: Reading) => reading : asGuess;
  const readings = [
    ...(census.size <= 2 ? [two] : []),
    // 71 is de Bruijn both ways, and hex is what we write.
    ...(isDecimal ? [asGuess(hex), asNumber(decimalReading(text))] : []),
    ...(isHex ? [asNumber(hex), asGuess(withLeadingZeros(hex))] : []),
  ];
  const unreadable = (): never =>
    refuse(
      text,
      census,
      'and no 0x prefix at its start: only binary sequences are checked',
      'Give the bits or the number alone, or say that it is hexadecimal or decimal.',
    );
  return [...readings, { description: '', bits: unreadable }];
}
