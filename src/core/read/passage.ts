import { quote } from '../text/input-error.ts';
import { formatCount } from '../text/notation.ts';

/** A stretch of a text. */
export interface Span {
  start: number;
  end: number;
}

/** The text of a candidate, and the means to say where in the input a part of it is. */
export interface Passage {
  text: string;
  placeOf: (offset: number) => string;
}

/** Says on which lines things are. Questions in the order of the text take linear time in all. */
export function lineFinder(text: string): (span: Span) => string {
  const newline = text.includes('\n') ? '\n' : '\r';
  let [line, next] = [1, text.indexOf(newline)];
  let lineStart = 0;
  function lineOf(offset: number): number {
    if (offset < lineStart) [line, next, lineStart] = [1, text.indexOf(newline), 0];
    for (; next >= 0 && next < offset; next = text.indexOf(newline, lineStart))
      [line, lineStart] = [line + 1, next + 1];
    return line;
  }
  return ({ start, end }) => {
    const [first, last] = [lineOf(start), lineOf(end - 1)].map(formatCount);
    return first === last ? `line ${first}` : `lines ${first} to ${last}`;
  };
}

/** The spans as one text, a line for each. */
export function passageOf(text: string, spans: Span[], linesOf: (span: Span) => string): Passage {
  return {
    text: spans.map(({ start, end }) => text.slice(start, end)).join('\n'),
    placeOf(offset) {
      let i = 0;
      for (; i + 1 < spans.length && offset > spans[i].end - spans[i].start; i++)
        offset -= spans[i].end - spans[i].start + 1;
      const start = spans[i].start + offset;
      return linesOf({ start, end: start + 1 });
    },
  };
}

const MOST_QUOTED = 2;

/** What a text holds besides these spans, which are in order. */
export function describeIgnored(text: string, taken: Span[]): string[] {
  const pieces: string[] = [];
  [...taken, { start: text.length }].forEach(({ start }, i) => {
    const piece = text.slice(taken[i - 1]?.end ?? 0, start);
    if (/[\p{L}\d?]/u.test(piece))
      pieces.push(piece.slice(0, 200).replace(/^[\s,;.`"')\]}]+|[\s,`"'[({]+$/g, ''));
  });
  if (pieces.length === 0) return [];
  const more =
    pieces.length > MOST_QUOTED ? [`${formatCount(pieces.length - MOST_QUOTED)} more`] : [];
  return [`ignoring ${[...pieces.slice(0, MOST_QUOTED).map(quote), ...more].join(' and ')}`];
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
