import type { Span } from './passage.ts';
import type { Reading, ReadingFormat } from './reading.ts';

/**
 * What a candidate looks like, before it is checked: a sequence (`00010111`), something that may be
 * one (`0x9E3779B9`), a list of windows, or something else (`2024`, a mask, a look-up table).
 */
export type Likeness = 'sequence' | 'maybe' | 'windows' | 'other';

export const counts = (look: Likeness): boolean => look === 'sequence' || look === 'maybe';

/** A part of the input that may be a sequence, or several. */
export interface Candidate {
  /** Such as "line 3" or "column 2 of a table". */
  place: string;
  /** How it starts. */
  excerpt: string;
  look: Likeness;
  spans: Span[];
  readings: () => Reading[];
  /** The ways to cut it into several sequences, coarsest first. */
  splits?: () => Iterable<Iterable<Candidate>>;
  /** Its first split is into lines that are labelled as sequences of their own. */
  hasLabelledLines?: boolean;
}

export function wholeInput(readings: () => Reading[]): Candidate {
  return { place: '', excerpt: '', look: 'sequence', spans: [], readings };
}

export interface Parsed {
  candidates: Candidate[];
  /** What to add to "Read as" once the candidates are chosen, such as `ignoring “Order 5”`. */
  remarks?: (chosen: Candidate[]) => string[];
}

/** Recognises one form of input by its syntax, or declines. */
export type Parser = (text: string, format?: ReadingFormat) => Parsed | undefined;
