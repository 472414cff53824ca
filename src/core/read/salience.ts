/** Decides which runs are worth reading, before any is judged: a 58 nearby is de Bruijn by chance. */

import { InputError } from '../text/input-error.ts';
import { MAX_PASSAGES } from '../limits.ts';
import { formatCount } from '../text/notation.ts';
import { censusOfCharacters, censusOfItems, looksLikeAlphabet } from './alphabet.ts';
import type { Span } from './passage.ts';
import { runsOf, type Run } from './runs.ts';
import { LONGEST_WORD } from './tokens.ts';
import { windowListReadings } from './window-list.ts';

/** A run that may be data. */
export interface Find extends Run {
  /** About how many bits it holds. */
  weight: number;
  /** It is unlike anything else that a text holds: not a date, a count or a serial number. */
  isMarked: boolean;
  /** It is too large to be a passing number. */
  isSolid: boolean;
  /** The shape of what stands before it on its line, and whether words follow. */
  setting: string;
  score: number;
}

const LOOKED_AT = 4096;

function weigh(text: string, run: Run): Pick<Find, 'weight' | 'isMarked' | 'isSolid'> | undefined {
  const { kind, size, count, width, radix = 2, last } = run;
  if (kind === 'bits') return { weight: size, isMarked: size >= 8, isSolid: size >= 4 };
  if (kind === 'literal') {
    const weight = last.statedWidth ? count * last.statedWidth : size * Math.log2(radix);
    // 0xffffffff and 0x55555555 are masks.
    const isMask =
      count === 1 &&
      radix === 16 &&
      size > 2 &&
      /^0*(..?.?.?)\1*$/.test(last.value.slice(0, 64)) &&
      new Set(last.value).size <= 2;
    return { weight: isMask ? 1 : weight, isMarked: weight > 8 && !isMask, isSolid: true };
  }
  const head = text.slice(run.start, Math.min(run.end, run.start + LOOKED_AT));
  if (kind === 'letters' || kind === 'word') {
    const isString = size >= 8 && (run.letters.size ** 2 <= size || width > LONGEST_WORD);
    const isList = count >= 8 && censusOfItems(head).size ** 2 <= count;
    const weight = (isString ? size : count) * Math.log2(Math.max(2, run.letters.size));
    return isString || isList ? { weight, isMarked: true, isSolid: true } : undefined;
  }
  const weight = size * (kind === 'hex' ? 4 : 3.3);
  // A small number counts only as the whole of a value, as in np.array(23).
  const isValue =
    /(= *[[{]|\w{3}\(|": ?")$/.test(text.slice(Math.max(0, run.start - 8), run.start)) &&
    /^"?[)\]}];?\s*$/.test(text.slice(run.end, run.end + 8));
  if (size < 4) return { weight, isMarked: false, isSolid: isValue && size > 1 && count <= 3 };
  const isList = count >= 4 && width <= 9 && kind === 'digits';
  const isSequence = isList
    ? censusOfItems(head).size ** 2 <= count ||
      (looksLikeAlphabet(censusOfCharacters(head)) && width > 3) ||
      windowListReadings({ text: text.slice(run.start, run.end), placeOf: () => '' }, run).length >
        0
    : size >= 8 && looksLikeAlphabet(censusOfCharacters(head));
  // Any other list of numbers is likely a look-up table, and gives way to everything else.
  return {
    weight: isList && !isSequence ? 2 : weight,
    isMarked: isSequence && size >= 8,
    isSolid: true,
  };
}

function settingOf(text: string, { start, end }: Span): string {
  const before = /[^\r\n]*$/.exec(text.slice(Math.max(0, start - 120), start))![0];
  const hasWordsAfter = /^[^\r\n\p{L}]*\p{L}/u.test(text.slice(end, end + 40));
  return (
    before
      .replace(/[\p{L}_][\p{L}\d_]*/gu, 'a')
      .replace(/\d+/g, '0')
      .replace(/\s/g, '') + (hasWordsAfter ? '…' : '')
  );
}

export function findData(text: string): Find[] {
  const finds: Find[] = [];
  for (const run of runsOf(text)) {
    const weighed = weigh(text, run);
    if (!weighed || (!weighed.isSolid && run.kind !== 'bits')) continue;
    const setting = settingOf(text, run);
    const score = weighed.weight * (weighed.isMarked ? 4 : 1) * (/a|…/.test(setting) ? 1 : 2);
    if (finds.push({ ...run, ...weighed, setting, score }) <= MAX_PASSAGES) continue;
    throw new InputError(
      `This has more than ${formatCount(MAX_PASSAGES)} separate runs of numbers among its words. Take out the words, or check a part at a time.`,
    );
  }
  return finds;
}

export function isKin(a: Run, b: Run): boolean {
  const family = ({ kind, radix }: Run): string => (kind === 'literal' ? `${radix}` : kind);
  return family(a) === family(b);
}
