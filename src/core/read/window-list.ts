/** Reads a sequence from the list of its windows, each of which overlaps the next. */

import { InputError, quote } from '../text/input-error.ts';
import { MAX_CHECK_ORDER } from '../limits.ts';
import { formatCount } from '../text/notation.ts';
import { stateBits } from '../words/bits.ts';
import { censusOfCharacters, characterReading } from './alphabet.ts';
import { capitalised, type Passage } from './passage.ts';
import type { Reading, Symbols } from './reading.ts';
import type { Run } from './runs.ts';
import { TextBuilder } from './text-builder.ts';
import { tokensOf } from './tokens.ts';

type Windows = () => Iterable<{ window: string; start: number }>;

const SAMPLE = 64;
/** A list with a few broken links is still plainly a list of windows. */
const LEAST_SHARE = 0.75;

const follows = (a: string, b: string): boolean =>
  a.length === b.length && b.startsWith(a.slice(1));

function chainReading({ placeOf }: Passage, windows: Windows, noun: string): Reading[] {
  const sample: string[] = [];
  for (const { window } of windows()) if (sample.push(window) === SAMPLE) break;
  const order = sample[0]?.length ?? 0;
  if (
    sample.length < 4 ||
    order < 2 ||
    order > MAX_CHECK_ORDER ||
    new Set(sample).size < LEAST_SHARE * sample.length
  )
    return [];

  // A register may shift either way.
  const turn = [
    (window: string) => window,
    (window: string) => [...window].reverse().join(''),
  ].find(
    (each) =>
      sample.filter((window, i) => i > 0 && follows(each(sample[i - 1]), each(window))).length >=
      LEAST_SHARE * (sample.length - 1),
  );
  if (!turn) return [];

  function symbols(): Symbols {
    const firsts = new TextBuilder();
    let before: string | undefined;
    let count = 0;
    for (const { window, start } of windows()) {
      count++;
      if (before !== undefined && !follows(turn!(before), turn!(window))) {
        throw new InputError(
          `${capitalised(placeOf(start))}: item ${formatCount(count)} of this list of ${noun} is ${quote(window)}, which cannot follow ${quote(before)}. Each must overlap the last in all but one symbol.`,
        );
      }
      firsts.add(turn!(window)[0]);
      before = window;
    }
    // A list that does not lead back to its start is the linear form.
    if (!follows(turn!(before!), turn!(sample[0]))) firsts.add(turn!(before!).slice(1));
    const text = firsts.text();
    return characterReading(text, censusOfCharacters(text)).symbols();
  }
  return [
    { description: `a list of the ${noun} in order`, symbols, order, isGuess: sample.length < 8 },
  ];
}

/** Windows as the items of a list, as numbers, or as rows or brackets of single symbols. */
export function windowListReadings(
  passage: Passage,
  { kind, radix = 10, width, count }: Run,
): Reading[] {
  const { text } = passage;
  if (count < 4 || width > MAX_CHECK_ORDER) return [];
  function* items(): ReturnType<Windows> {
    for (const { value, start } of tokensOf(text)) yield { window: value, start };
  }
  function* rows(): ReturnType<Windows> {
    for (const { 0: row, index } of text.matchAll(/[^\r\n()[\]{}]{1,200}/g)) {
      const window = row.replace(/\W/g, '');
      if (window) yield { window, start: index };
    }
  }
  const spelt = chainReading(passage, width === 1 ? rows : items, 'windows');
  if (spelt.length > 0 || (kind !== 'digits' && radix !== 16)) return spelt;

  let most = 0;
  for (const { window } of items()) most = Math.max(most, parseInt(window, radix));
  const n = most.toString(2).length;
  function* states(): ReturnType<Windows> {
    for (const { window, start } of items())
      yield { window: stateBits(parseInt(window, radix), n), start };
  }
  return chainReading(passage, states, 'states');
}
