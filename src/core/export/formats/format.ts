import type { Sequence } from '../../generate/sequence.ts';
import type { SequenceSpec } from '../../sequence/spec.ts';
import type { Word } from '../../words/symbols.ts';

/** Which part of a sequence to write, and how to lay it out. */
export interface Stretch {
  spec: SequenceSpec;
  start: Word;
  /** A position to start at, in place of `start`. `seek` finds the state there. */
  position?: bigint;
  /** In symbols, before `linear` adds to it. */
  length: number;
  /** Whether to add n − 1 symbols, so that the window at each of the `length` positions is whole. */
  linear: boolean;
  /** Symbols or hex digits to a line, if the text is wrapped. */
  wrap?: number;
}

type FormatOption = 'alphabet' | 'wrap' | 'linear';

/** A file's bytes in constant memory: each chunk is overwritten by the next. */
export type ByteChunks = Generator<Uint8Array, void>;

export interface Format {
  /** `title` is shown in the page's menu, and `help` after the format's name in the command's help. */
  title: string;
  help: string;
  extension: string;
  /** What the length counts, in the singular. */
  unit: string;
  isText: boolean;
  /** Whether it writes positions, so that the position of a start state must be found first. */
  hasPositions?: boolean;
  /** The options that it does not take, each with the message that refuses it. */
  refuses: Partial<Record<FormatOption, string>>;
  write(sequence: Sequence, stretch: Stretch): ByteChunks;
  /** With an alphabet it is an estimate, since symbols differ in size. */
  countBytes(stretch: Stretch): number;
  /** How many zero bits fill up the last digit or byte. */
  countPadding?(stretch: Stretch): number;
}

export function countSymbols({ start, length, linear }: Stretch): number {
  return length + (linear ? start.length - 1 : 0);
}
