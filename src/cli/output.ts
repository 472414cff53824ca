import { parseRequest, streamBytes } from '../core/export/request.ts';
import { openSequence } from '../core/sequence/open-sequence.ts';
import { specOf } from '../core/sequence/spec.ts';
import type { Settings } from '../core/settings/settings.ts';
import { causeOf, codeOf } from './failure.ts';
import { writerFor } from './writer.ts';

/** A chunk is only valid until the next is asked for. */
export type Chunks = Iterable<Uint8Array>;

/** Small chunks are gathered into batches, since each write costs a round trip to Node's thread pool. */
const BATCH_BYTES = 1 << 20;
/** If chunks come slowly, a batch is written after this long, even if it is not full. */
const BATCH_SECONDS = 0.05;

/**
 * Writes one batch while the next is being filled. It never gets further ahead, so a slow reader slows
 * the generator.
 */
export async function drain(chunks: Chunks, descriptor: number, name: string): Promise<void> {
  const write = writerFor(descriptor);
  let [filling, leaving] = [new Uint8Array(BATCH_BYTES), new Uint8Array(BATCH_BYTES)];
  let filled = 0;
  // Timed by process.uptime(), since the first use of `performance` loads a module, which delays the first bit.
  let due = 0;
  let writing = Promise.resolve();

  async function flush(): Promise<void> {
    await writing;
    writing = write(filling.subarray(0, filled)).catch((error) => {
      throw codeOf(error) === 'EPIPE'
        ? error
        : new Error(`Writing ${name} failed: ${causeOf(error)}.`);
    });
    [filling, leaving, filled, due] = [leaving, filling, 0, process.uptime() + BATCH_SECONDS];
  }

  for (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += BATCH_BYTES) {
      const piece = chunk.subarray(at, at + BATCH_BYTES);
      if (filled + piece.length > BATCH_BYTES) await flush();
      filling.set(piece, filled);
      filled += piece.length;
    }
    if (process.uptime() > due) await flush();
  }
  await flush();
  await writing;
}

export function writeToStdout(chunks: Chunks): Promise<void> {
  return drain(chunks, 1, 'to standard output');
}

export function chunksOf(text: string): Chunks {
  return [Buffer.from(text)];
}

/** Unlike console.log, this fails if the text cannot be written. */
export function printLine(text: string): Promise<void> {
  return writeToStdout(chunksOf(`${text}\n`));
}

/** One period, as 0/1 text. */
export function periodBytes(settings: Settings): Chunks {
  const spec = specOf(settings);
  return streamBytes(openSequence(spec), parseRequest(spec));
}

/** Writes each remark on its own line of standard error, skipping empty ones. */
export function printRemarks(remarks: (string | false | undefined)[]): void {
  for (const remark of remarks) if (remark) console.error(remark);
}
