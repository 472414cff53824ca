import { write } from 'node:fs';
import { isatty, WriteStream } from 'node:tty';
import { promisify } from 'node:util';
import { codeOf } from './failure.ts';

/** Resolves once all the bytes are written, so their buffer can be used again. */
type Writer = (bytes: Uint8Array) => Promise<void>;

const writeSome = promisify(write);

function rawWriter(descriptor: number): Writer {
  return async (bytes) => {
    for (let done = 0; done < bytes.length;) {
      try {
        done += (await writeSome(descriptor, bytes, done)).bytesWritten;
      } catch (error) {
        // EAGAIN means that a non-blocking pipe is full, so wait and try again.
        if (codeOf(error) !== 'EAGAIN') throw error;
        await new Promise((resolve) => setTimeout(resolve, 1));
      }
    }
  };
}

function terminalStream(descriptor: number): WriteStream {
  if (descriptor === 1) return process.stdout;
  return descriptor === 2 ? process.stderr : new WriteStream(descriptor);
}

function terminalWriter(descriptor: number): Writer {
  // A failed write also emits an 'error' event, which would crash the command if nothing listened.
  const stream = terminalStream(descriptor).on('error', () => undefined);
  return (bytes) =>
    new Promise((resolve, reject) =>
      stream.write(bytes, (error) => (error ? reject(error) : resolve())),
    );
}

/**
 * A Windows console garbles UTF-8 that is written to its descriptor; Node's terminal stream
 * converts it. Files and pipes are written on another thread, while the generator goes on.
 */
export function writerFor(descriptor: number): Writer {
  return isatty(descriptor) ? terminalWriter(descriptor) : rawWriter(descriptor);
}
