import type { Notation } from '../text/notation.ts';
import type { Bits } from '../words/bits.ts';
import type { Subject } from './subject.ts';

/** What one check found at one n. */
export interface Finding {
  /** `differs`: the mathematics holds, but the paper prints something else. */
  verdict: 'holds' | 'differs' | 'fails';
  /** What was computed, or the first counterexample. It follows "At n = 6:". */
  says: Notation;
  /** Sequences for the reader to compare, each with its name. */
  exhibits?: [name: Notation, bits: Bits][];
  /** How many distinct sequences were found, where that is the point. */
  distinct?: number;
}

export type Check = (subject: Subject, n: number) => Finding;

export const holds = (says: Notation): Finding => ({ verdict: 'holds', says });
export const fails = (says: Notation): Finding => ({ verdict: 'fails', says });

/** Of one statement's findings, in the order of n, the one to report: the first failure, or else the last. */
export const decisiveOf = <Row extends Finding>(rows: Row[]): Row | undefined =>
  rows.find(({ verdict }) => verdict === 'fails') ?? rows.at(-1);
