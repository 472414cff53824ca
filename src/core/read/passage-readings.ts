/** The ways in which one passage can be taken as symbols, likeliest first. */

import { quote } from '../text/input-error.ts';
import {
  censusOfCharacters,
  censusOfItems,
  characterReading,
  itemReading,
  looksLikeAlphabet,
  strayIn,
  totalOf,
  type Census,
} from './alphabet.ts';
import { byteListReadings, literalReadings, numberReadings } from './numbers.ts';
import { capitalised, type Passage } from './passage.ts';
import { asGuess, refusal, type Reading, type ReadingForm } from './reading.ts';
import { runsOf, type Run } from './runs.ts';
import { LONGEST_WORD, tokensOf } from './tokens.ts';
import { windowListReadings } from './window-list.ts';

function describeDoubt({ text, placeOf }: Passage, census: Census, form?: ReadingForm): string {
  const byCount = [...census].sort(([, a], [, b]) => b - a).map(([symbol]) => symbol);
  const stray = form === 'bits' ? byCount[2] : strayIn(census);
  if (stray !== undefined && (form === 'bits' || census.size <= 4 || totalOf(census) >= 64)) {
    const at = text.indexOf(stray);
    const around = text.slice(Math.max(0, at - 8), at + stray.length + 8);
    return `${capitalised(placeOf(at))} has a stray ${quote(stray)}, in ${quote(around)}. Correct it, or if it is meant, choose the format symbols.`;
  }
  const symbols = byCount.join('');
  const forms = [
    'symbols',
    ...(/^[\da-f]+$/i.test(symbols) ? ['hex'] : []),
    ...(/^\d+$/.test(symbols) ? ['decimal'] : []),
  ];
  return `It is not clear how to read ${quote(text.slice(0, 50))}: it has ${census.size} different symbols, and no reading of it is de Bruijn. For a verdict, choose the format ${forms.join(' or ')}.`;
}

function plainIf(isPlain: boolean, readings: Reading[]): Reading[] {
  return isPlain ? readings : readings.map(asGuess);
}

/** Items of several characters each may be the symbols, or the bytes. */
function listReadings(passage: Passage, run: Run): Reading[] {
  if (run.count < 4 || run.width > LONGEST_WORD || (run.width === 1 && !run.isSpelt)) return [];
  if (run.kind === 'bits' && !run.isSpelt) return [];
  const census = censusOfItems(passage.text);
  const isPlain = looksLikeAlphabet(census) && (run.isSpelt || run.kind !== 'hex');
  return [
    ...plainIf(isPlain, [itemReading(passage.text, census)]),
    ...(run.isSpelt ? [refusal(() => describeDoubt(passage, census))] : []),
    ...(run.kind === 'digits' && run.width <= 3 ? byteListReadings(passage.text, run.count) : []),
  ];
}

function characterReadings(passage: Passage, run: Run): Reading[] {
  // A lone number may carry the name of its type.
  const text = run.count === 1 ? run.last.value : passage.text;
  const census = censusOfCharacters(text);
  const symbols = [...census.keys()].join('');
  const own = characterReading(text, census);
  if (/^[01]+$/.test(symbols)) return [own];
  const [isDecimal, isHex] = [/^\d+$/.test(symbols), /^[\da-f]+$/i.test(symbols)];
  const isHexNumber = isHex && !isDecimal && /\d/.test(symbols);
  const isAlphabet = looksLikeAlphabet(census) && (!isHexNumber || census.size <= 4);
  // Many different digits make a number, unless they are the items of a list.
  const isNumber = !isAlphabet && census.size >= 5 && /\d/.test(symbols);
  const isOneDecimal =
    isNumber &&
    (run.count === 1 ? true : /^\d{1,3}([,' ]\d{3})+$|^[\d\r\n]+$/.test(text.slice(0, 4096)));
  const hex = isHex ? numberReadings(text, 16) : [];
  return [
    ...(census.size <= 2 ? [own] : []),
    // 71 is de Bruijn both ways, and hex is what we write.
    ...plainIf(isHexNumber && !isAlphabet && census.size >= 5, hex.slice(0, 1)),
    ...(isDecimal ? plainIf(isOneDecimal, numberReadings(text, 10)) : []),
    ...hex.slice(1),
    ...(census.size > 2 ? plainIf(isAlphabet, [own]) : []),
    refusal(() => describeDoubt(passage, census)),
  ];
}

function forcedReadings(passage: Passage, run: Run, form: ReadingForm): Reading[] {
  const text =
    run.kind === 'literal' || run.last.end - run.last.start > run.last.value.length
      ? Array.from(tokensOf(passage.text), ({ value }) => value).join(' ')
      : passage.text;
  if (form === 'hex' || form === 'decimal') return numberReadings(text, form === 'hex' ? 16 : 10);
  const characters = censusOfCharacters(text);
  const items = run.count > 1 && run.width > 1 ? censusOfItems(text) : undefined;
  const isList = run.isSpelt || (items && characters.size > 2 && items.size ** 2 <= run.count);
  const census = isList ? (items ?? censusOfItems(text)) : characters;
  if (form === 'bits' && census.size > 2)
    return [refusal(() => describeDoubt(passage, census, form))];
  return [(isList ? itemReading : characterReading)(text, census)];
}

/** `run` sums up the passage's tokens, if that is known already. */
export function readingsOf(passage: Passage, form?: ReadingForm, known?: Run): Reading[] {
  const [run] = known ? [known] : runsOf(passage.text, true);
  if (!run) return [refusal(() => NOTHING_FOUND)];
  const isAsMarked = run.radix === { hex: 16, bits: 2, decimal: 10 }[form as string];
  if (run.kind === 'literal' && (!form || isAsMarked))
    return [...windowListReadings(passage, run), ...literalReadings(passage.text, run)];
  if (form) return forcedReadings(passage, run, form);
  const lists = listReadings(passage, run);
  return [
    ...windowListReadings(passage, run),
    ...lists,
    ...(run.isSpelt ? [] : characterReadings(passage, run)),
  ];
}

export const NOTHING_FOUND = 'No sequence was found. Give one such as 00010111, 0x17 or aabacbbcc.';
