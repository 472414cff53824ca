/** Groups tokens into runs: stretches that are alike, and that nothing but punctuation divides. */

import { LONGEST_WORD, SEPARATOR, tokenAt, widthOf, type Token, type TokenKind } from './tokens.ts';

export interface Run {
  kind: TokenKind;
  start: number;
  end: number;
  /** How many tokens, the widest of them, and their widths together. */
  count: number;
  width: number;
  size: number;
  isSpelt: boolean;
  radix?: number;
  /** What lies between its first two tokens. */
  gap?: string;
  /** For letters: which it holds, as far as was looked. */
  letters: Set<string>;
  last: Token;
}

const LOOKED_AT = 4096;
const NO_LETTERS = new Set<string>();
const PUNCTUATION = new RegExp(`^${SEPARATOR.source}*$`, 'u');
/** Lets a long list of bits be passed in strides. */
const MORE_BITS = /(?:[ ,;\t\r\n]{1,3}[01](?=[ ,;\t\r\n]{1,3}[01]\W)){1,4096}/y;

const tally = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
const isHexLike = ({ kind, value }: Token): boolean =>
  kind !== 'literal' && !/[^\da-f]/i.test(value);
const isNumeric = (kind: TokenKind): boolean =>
  kind === 'bits' || kind === 'digits' || kind === 'hex';

/** Whether a gap merely separates, rather than ending a list, a string or a label. */
function separates(gap: string): boolean {
  if (gap.length === 1 && ' ,\n'.includes(gap)) return true;
  if (!PUNCTUATION.test(gap) || /:\s/.test(gap)) return false;
  return (
    gap === "'" ||
    (tally(gap, /[[({]/g) === tally(gap, /[\])}]/g) && tally(gap, /["'`]/g) % 2 === 0)
  );
}

/** Whether a word comes up so often nearby that it may be a symbol, as in "red, green, red". */
function recurs(text: string, { value, start }: Token, reach: number): boolean {
  return (
    value.length <= LONGEST_WORD &&
    text.slice(Math.max(0, start - reach), start + reach).split(value).length > 3
  );
}

/** A number that belongs to the words on its line, as in "Order 5" or "16 bits in all". */
function crossesCaption(text: string, run: Run, next: Token): boolean {
  const before = /[^\r\n]*$/.exec(text.slice(Math.max(0, run.start - 80), run.start))![0];
  const opens = run.kind === 'bits' && /[=:[({"]\s*$/.test(before);
  if (run.count === 1 && run.width <= 4 && /\p{L}/u.test(before) && !opens && run.kind !== 'hex')
    return true;
  return (
    widthOf(next) <= 4 &&
    /^ +\p{L}{2,}/u.test(text.slice(next.end, next.end + 8)) &&
    run.kind !== 'hex'
  );
}

function lettersGoOn(text: string, run: Run, next: Token, gap: string): boolean {
  if (
    (gap === run.gap || /^[,;] ?$/.test(gap)) &&
    gap !== ' ' &&
    Math.max(run.width, widthOf(next)) <= LONGEST_WORD
  )
    return true;
  const isUpper = (value: string): boolean => value[0] !== value[0].toLowerCase();
  const added = new Set(
    [...next.value.slice(0, LOOKED_AT)].filter((letter) => !run.letters.has(letter)),
  ).size;
  const width = widthOf(next);
  if (width === widthOf(run.last) && isUpper(next.value) === isUpper(run.last.value)) return true;
  if (run.letters.size + added <= 2) return true;
  if (added === 0 && (run.size >= 8 || width >= 8) && run.letters.size ** 2 <= run.size + width)
    return true;
  return run.width > LONGEST_WORD
    ? width > LONGEST_WORD
    : [run.last, next].every((token) => recurs(text, token, gap === ' ' ? 300 : 3000));
}

function goesOn(text: string, run: Run, next: Token, gap: string): boolean {
  if (!separates(gap)) return false;
  const [width, lastWidth] = [widthOf(next), widthOf(run.last)];
  const isNewLine = /[\r\n]/.test(gap);
  if (next.kind === 'literal') return run.radix === next.radix;
  // The mark may be given once, for groups or lines of digits.
  if (run.kind === 'literal') {
    const fits =
      run.radix === 2 ? next.kind === 'bits' : isHexLike(next) && next.kind !== 'letters';
    return (
      gap.trim() === '' &&
      (width === lastWidth ||
      (width < lastWidth &&
        (gap === run.gap || /^[^\w]*$/.test(text.slice(next.end, next.end + 8))))
        ? isHexLike(next)
        : fits && isNewLine && width >= 8)
    );
  }
  if (!isNumeric(run.kind) && !isNumeric(next.kind)) return lettersGoOn(text, run, next, gap);
  if (!isNumeric(run.kind) || !isNumeric(next.kind)) {
    if (run.width > LONGEST_WORD && width === lastWidth) return true;
    if (!isHexLike(run.last) || !isHexLike(next)) return false;
    return run.kind === 'hex'
      ? width === lastWidth || gap === run.gap
      : width === lastWidth && (width > 1 || isNewLine || (run.count > 1 && gap !== ' '));
  }

  if (isNewLine && gap !== run.gap && crossesCaption(text, run, next)) return false;
  if (width === lastWidth) return true;
  if (/[:<>]|\.\s/.test(gap)) return false;
  // A short number before a long one is its label, though single spaces may part uneven groups.
  if (width >= (gap === ' ' ? 16 : 8) && width >= 4 * run.width && run.width < 8) return false;
  if (run.kind === 'bits' && next.kind === 'bits') return true;
  if (run.count === 1 && isNewLine && next.kind === 'bits' && run.width <= 2) return false;
  if (run.kind === 'bits' && run.width >= 4) return width >= 8 && isNewLine;
  if (width < lastWidth && (gap === run.gap || (isNewLine && run.kind !== 'digits'))) return true;
  if (run.kind === 'hex' || next.kind === 'hex')
    return Math.max(width, run.width) <= 2 || Math.min(width, run.width) > 9;
  return width <= 9 === run.width <= 9;
}

function absorb(run: Run, token: Token, gap: string): void {
  const { kind, value } = token;
  if (run.count === 1) run.gap = gap;
  run.count++;
  run.size += widthOf(token);
  run.width = Math.max(run.width, widthOf(token));
  run.end = token.end;
  run.isSpelt ||= token.isSpelt === true;
  run.last = token;
  if (kind !== run.kind && run.kind !== 'literal') {
    const kinds = [kind, run.kind];
    if (!kinds.some(isNumeric) || (kinds.includes('letters') && /[g-z]/i.test(value)))
      run.kind = 'letters';
    else run.kind = kinds.every((each) => each === 'bits' || each === 'digits') ? 'digits' : 'hex';
  }
  if (isNumeric(kind) || kind === 'literal') return;
  run.letters = run.letters === NO_LETTERS ? new Set() : run.letters;
  for (const letter of value.slice(0, LOOKED_AT)) run.letters.add(letter);
}

function stride(text: string, run: Run): void {
  for (MORE_BITS.lastIndex = run.end; MORE_BITS.test(text); run.end = MORE_BITS.lastIndex) {
    for (let at = run.end; at < MORE_BITS.lastIndex; at++) {
      if ((text.charCodeAt(at) | 1) === 49) [run.count, run.size] = [run.count + 1, run.size + 1];
    }
  }
}

/** The runs of a text, in order. With `isOne`, all its tokens are taken as one run. */
export function* runsOf(text: string, isOne = false): Generator<Run> {
  let run: Run | undefined;
  for (let token = tokenAt(text, 0); token; token = tokenAt(text, run.end)) {
    const gap: string = run ? text.slice(run.end, token.start) : '';
    if (run && !isOne && !goesOn(text, run, token, gap)) {
      yield run;
      run = undefined;
    }
    const { kind, start, end, radix } = token;
    run ??= {
      kind,
      start,
      end,
      radix,
      count: 0,
      width: 0,
      size: 0,
      isSpelt: false,
      letters: NO_LETTERS,
      last: token,
    };
    absorb(run, token, gap);
    if (run.count > 8 && run.width === 1 && run.kind === 'bits') stride(text, run);
  }
  if (run) yield run;
}
