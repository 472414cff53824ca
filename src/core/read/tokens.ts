/** Cuts text into numbers and words. This is all that the reader knows of programming languages. */

export type TokenKind = 'bits' | 'digits' | 'hex' | 'literal' | 'letters' | 'word';

export interface Token {
  kind: TokenKind;
  start: number;
  end: number;
  /** Without its marks: the digits of 0x0f_65u, and 1 for true or +1.0. */
  value: string;
  /** It is one symbol, in a spelling of several characters. */
  isSpelt?: boolean;
  /** For a literal: its base, and its width in bits if it states one. */
  radix?: number;
  statedWidth?: number;
}

/** What may stand between symbols. */
export const SEPARATOR = /[\s\p{Cc},;:.|_'"`()[\]{}<>$\\/+-]/u;

const TYPE = String.raw`(?:['_]?(?:[ui](\d+)|[ui]size|u?ll?u?|u|n)|#)?(?!\w)`;
const digitsOf = (digit: string): string => `(${digit}(?:${digit}|[_']${digit}){0,4096}${digit}*)`;
const PATTERNS = [
  String.raw`(\d+)'s?([hbdo])([\da-f_]+)`,
  String.raw`(?:0x_?|#x|&h|\\x|16[#r]|x"|\$(?![01]{3,}\b|\w+\$))${digitsOf('[\\da-f]')}${TYPE}`,
  String.raw`(?:0b_?|#b|2[#r])${digitsOf('[01]')}${TYPE}`,
  String.raw`(\d[\da-f]{1,64})h\b`,
  String.raw`(?<![\w.])(?:([-+]?\d)(?:\.0+(?:e[-+]?0+)?|\.?e[-+]?0+)|([-+]\d)|(true|false))(?!\w|\.\d)`,
  String.raw`([a-z\d\xa1-\uffff][\w\xa1-\uffff]*)`,
];
const TOKEN = new RegExp(PATTERNS.join('|'), 'gi');
const TYPED_DECIMAL = new RegExp(String.raw`^(\d+)${TYPE}$`, 'i');

const RADIXES: Record<string, number> = { b: 2, o: 8, d: 10, h: 16 };

/** No word is this long, so a longer string of letters and digits is a sequence of them. */
export const LONGEST_WORD = 24;

function kindOf(value: string): TokenKind {
  if (!/[^01]/.test(value)) return 'bits';
  if (!/\D/.test(value)) return 'digits';
  if (!/\d/.test(value)) return 'letters';
  if (!/[^\da-f]/i.test(value)) return 'hex';
  // Bits with a slip in them are data that must not be passed over.
  const head = value.slice(0, 256);
  if (value.length >= 8 && head.replace(/[01]/g, '').length <= head.length / 4) return 'bits';
  return value.length > LONGEST_WORD ? 'letters' : 'word';
}

/** The first token from this place on. */
export function tokenAt(text: string, from: number): Token | undefined {
  TOKEN.lastIndex = from;
  const match = TOKEN.exec(text);
  if (!match) return undefined;
  const [start, end] = [match.index, TOKEN.lastIndex];
  const [, size, base, sized, hex, hexSize, bits, bitsSize, suffixed, real, signed, truth, plain] =
    match;
  const literal = (digits: string, radix: number, width?: string): Token => ({
    kind: 'literal',
    start,
    end,
    value: digits.replace(/[_']/g, ''),
    radix,
    statedWidth: width ? Number(width) : undefined,
  });
  if (plain !== undefined) {
    const bare = plain.includes('_') ? plain.replaceAll('_', '') : plain;
    const typed = bare.length > 1 && bare.length < 400 ? TYPED_DECIMAL.exec(bare) : null;
    const value = typed?.[1] ?? bare;
    return typed?.[2] ? literal(value, 10, typed[2]) : { kind: kindOf(value), start, end, value };
  }
  if (sized) return literal(sized, RADIXES[base.toLowerCase()], size);
  if (bits) return literal(bits, 2, bitsSize);
  if (hex) return literal(hex, 16, hexSize);
  // An assembler's number must start with a digit.
  if (suffixed) return literal(suffixed.replace(/^0(?=[a-f](..)*.$)/i, ''), 16);
  const value = truth
    ? String(Number(/^t/i.test(truth)))
    : (real ?? signed).replace(/^\+|^-(?=0)/, '');
  return { kind: /^-?[01]$/.test(value) ? 'bits' : 'digits', start, end, value, isSpelt: true };
}

export function* tokensOf(text: string): Generator<Token> {
  for (let token = tokenAt(text, 0); token; token = tokenAt(text, token.end)) yield token;
}

export function widthOf({ value, isSpelt }: Token): number {
  return isSpelt ? 1 : value.length;
}
