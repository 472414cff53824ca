import { parsePosition } from '../generate/positions/input.ts';
import { InputError, quote } from '../text/input-error.ts';
import { MAX_PERIOD_ORDER } from '../limits.ts';
import { parseChoice } from '../text/parse-choice.ts';
import { parseState } from '../text/state-input.ts';
import { readCount } from '../text/whole-number.ts';
import { allZeros, type Bits } from '../words/bits.ts';
import { FORMATS, type FormatName } from './formats.ts';

/** Which stretch of a sequence to write, and how. */
export interface ExportRequest {
  start: Bits;
  /** Where to start instead, if given. `seek` turns it into a state. */
  position?: bigint;
  /** In bits, before `linear` adds to it. */
  length: number;
  /** Whether to add n − 1 bits, so that the window at each of the `length` positions is whole. */
  linear: boolean;
  format: FormatName;
  /** Characters to a line, if the text is wrapped. */
  wrap?: number;
}

/** A request as a person writes it. What is left out takes its default. */
export interface WrittenRequest {
  start?: string;
  position?: string;
  length?: string;
  linear?: boolean;
  format?: string;
  wrap?: string;
}

function parseCount(text: string, what: string): number {
  const count = Number(readCount(text));
  if (count >= 1 && count <= 2 ** 52) return count;
  throw new InputError(`${what} must be a whole number from 1 to 2^52, not ${quote(text)}.`);
}

function parseFormat(text: string): FormatName {
  return parseChoice(Object.keys(FORMATS) as FormatName[], text, 'The format');
}

/** `lengthName` is what the caller's user calls the length, for the message that asks for one. */
export function parseRequest(
  written: WrittenRequest,
  n: number,
  lengthName = 'a length',
): ExportRequest {
  if (written.length === undefined && n > MAX_PERIOD_ORDER) {
    throw new InputError(
      `A whole period at n = ${n} is 2^${n} bits, too many to write. Above n = ${MAX_PERIOD_ORDER}, give ${lengthName}.`,
    );
  }
  if (written.start !== undefined && written.position !== undefined)
    throw new InputError('Give a start state or a position, not both.');
  const format = parseFormat(written.format ?? 'bits');
  if (written.wrap !== undefined && !FORMATS[format].isText) {
    throw new InputError(
      'Binary output has no lines to wrap. Leave out the wrapping, or choose bits or hex.',
    );
  }
  return {
    start:
      written.start === undefined ? allZeros(n) : parseState(written.start, n, 'The start state'),
    ...(written.position !== undefined && { position: parsePosition(written.position, n) }),
    length: written.length === undefined ? 2 ** n : parseCount(written.length, 'The length'),
    linear: written.linear ?? false,
    format,
    wrap: written.wrap === undefined ? undefined : parseCount(written.wrap, 'The line width'),
  };
}

export function countBits({ start, length, linear }: ExportRequest): number {
  return length + (linear ? start.length - 1 : 0);
}

export function countBytes(request: ExportRequest): number {
  const { bitsPerByte, isText } = FORMATS[request.format];
  const bytes = Math.ceil(countBits(request) / bitsPerByte);
  return bytes + (isText ? Math.ceil(bytes / (request.wrap ?? bytes)) : 0);
}

/** How many zeros fill up the last hex digit or byte. */
export function countPadding(request: ExportRequest): number {
  const { bitsPerByte } = FORMATS[request.format];
  return (bitsPerByte - (countBits(request) % bitsPerByte)) % bitsPerByte;
}
