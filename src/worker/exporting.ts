/** The tasks of the dialogs that save a sequence. */
import { transfer } from 'comlink';
import { writeCode } from '../core/export/code/write-code.ts';
import { FORMATS } from '../core/export/formats/catalogue.ts';
import { countBytes, seek, streamBytes, type ExportRequest } from '../core/export/request.ts';
import { drawOrders } from '../core/export/trial-orders.ts';
import { joinCycles } from '../core/joining/run-rule.ts';
import { makeLoop, type MadeLoop } from '../core/loops/make-loop.ts';
import { lockUpState } from '../core/loops/omitted-window.ts';
import { openSequence } from '../core/sequence/open-sequence.ts';
import type { BinarySpec } from '../core/sequence/spec.ts';
import { feedbackOf, type Settings } from '../core/settings/settings.ts';
import { allZeros, type Bits } from '../core/words/bits.ts';
import { reportShare } from '../core/words/progress.ts';
import { openRemembered } from './look-up.ts';
import type { ReportProgress } from './protocol.ts';

export { listSymbols } from '../core/sequence/open-sequence.ts';

const PREVIEW_BYTES = 1000;
/** Large enough to write efficiently, small enough for the page to take in without a stutter. */
const BATCH_BYTES = 4 << 20;
/** With a slow rule, a partly filled batch is sent after this long, so that the progress bar keeps moving. */
const BATCH_MS = 150;

export const cutLoop = ({ settings, loopLength }: BinarySpec): MadeLoop =>
  makeLoop(joinCycles(settings), loopLength);

export interface RegisterFacts {
  /** Whether the register has a cycle of 2ⁿ − 1 states. */
  isMaximal: boolean;
  /** The window that a loop of 2ⁿ − 1 bits leaves out. */
  omitted: Bits;
}

export function inspectRegister(settings: Settings): RegisterFacts {
  const lockUp = lockUpState(feedbackOf(settings));
  return { isMaximal: lockUp !== undefined, omitted: lockUp ?? allZeros(settings.n) };
}

export const trialOrders = drawOrders;

/** The start of the file. A binary format is shown as hex bytes. */
export function previewFile(request: ExportRequest): string {
  const sequence = openSequence(request.spec);
  const length = Math.min(request.length, 8 * PREVIEW_BYTES);
  const [chunk] = streamBytes(sequence, {
    ...seek(sequence, request),
    length,
    hasByteOrderMark: false,
  });
  const { isText } = FORMATS[request.format];
  const bytes = chunk.subarray(0, isText ? PREVIEW_BYTES : PREVIEW_BYTES / 4);
  const text = isText
    ? new TextDecoder().decode(bytes, { stream: true })
    : Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(' ');
  return bytes.length < chunk.length ? `${text}…` : text;
}

/** Sends the file as progress, in batches. */
export async function writeFile(
  request: ExportRequest,
  report: ReportProgress<Uint8Array<ArrayBuffer>>,
): Promise<void> {
  const sequence = openRemembered(request.spec);
  const found = seek(sequence, request, reportShare);
  const chunks = streamBytes(sequence, found);
  const size = Math.min(BATCH_BYTES, countBytes(found));
  let writing: Promise<void> | void = undefined;
  for (let chunk = chunks.next().value; chunk;) {
    const batch = new Uint8Array(Math.max(size, chunk.length));
    const due = performance.now() + BATCH_MS;
    let end = 0;
    do {
      batch.set(chunk, end);
      end += chunk.length;
      chunk = chunks.next().value;
    } while (chunk && end + chunk.length <= batch.length && performance.now() < due);
    // The page writes one batch while the next is made.
    await writing;
    writing = report(transfer(batch.subarray(0, end), [batch.buffer]));
  }
  await writing;
}

export const code = writeCode;
