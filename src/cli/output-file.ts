import {
  closeSync,
  constants,
  fstatSync,
  ftruncateSync,
  openSync,
  readSync,
  renameSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { InputError } from '../core/text/input-error.ts';
import { causeOf, codeOf } from './failure.ts';
import { follow, inFolder, namesFolder } from './output-path.ts';
import { drain, writeToStdout, type Chunks } from './output.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs `work`, and `cleanUp` afterwards, even after a signal. */
async function guarded(work: () => Promise<void>, cleanUp: () => void): Promise<void> {
  function finish(): void {
    for (const signal of SIGNALS) process.off(signal, onSignal);
    cleanUp();
  }
  function onSignal(signal: NodeJS.Signals): void {
    finish();
    process.kill(process.pid, signal);
  }
  for (const signal of SIGNALS) process.on(signal, onSignal);
  await work().finally(finish);
}

function removeIfThere(path: string): void {
  try {
    unlinkSync(path);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
  }
}

function* contentsOf(descriptor: number): Chunks {
  const buffer = new Uint8Array(1 << 20);
  for (
    let at = 0, size;
    (size = readSync(descriptor, buffer, 0, buffer.length, at)) > 0;
    at += size
  )
    yield buffer.subarray(0, size);
}

function openScratch(folder: string, mode?: number): { scratch: string; draft: number } {
  const scratch = inFolder(folder, `.debruijn-lab-${process.pid}-${Date.now()}.part`);
  return { scratch, draft: openSync(scratch, 'wx+', mode) };
}

/** A new file appears under its name only once it is complete. */
function create(chunks: Chunks, target: string, name: string): Promise<void> {
  const { scratch, draft } = openScratch(dirname(target));
  async function work(): Promise<void> {
    await drain(chunks, draft, name).finally(() => closeSync(draft));
    renameSync(scratch, target);
  }
  return guarded(work, () => removeIfThere(scratch));
}

/**
 * Overwrites a file in place, so that it keeps its mode, owner and links. The new content goes to a temporary file
 * first, and is copied in only when complete. If that copy fails, the file is left empty.
 */
function overwrite(chunks: Chunks, file: number, target: string, name: string): Promise<void> {
  let opened;
  try {
    opened = openScratch(dirname(target), 0o600);
  } catch {
    opened = openScratch(tmpdir(), 0o600);
  }
  const { scratch, draft } = opened;
  let isCopying = false;
  async function work(): Promise<void> {
    await drain(chunks, draft, name);
    // Synchronous, so that no signal is handled with the file half copied.
    isCopying = true;
    ftruncateSync(file);
    try {
      for (const chunk of contentsOf(draft)) writeFileSync(file, chunk);
    } catch (error) {
      throw new Error(`Writing ${name} failed: ${causeOf(error)}. It is now empty.`, {
        cause: error,
      });
    }
    isCopying = false;
  }
  return guarded(work, () => {
    if (isCopying) ftruncateSync(file);
    [draft, file].forEach((descriptor) => closeSync(descriptor));
    removeIfThere(scratch);
  });
}

function begin(chunks: Chunks, path: string): Promise<void> {
  const target = follow(path);
  // /dev/stdout and its like are already open, perhaps for appending.
  if (typeof target === 'number') {
    fstatSync(target);
    return drain(chunks, target, path);
  }
  if (!namesFolder(target) && !statSync(path, { throwIfNoEntry: false }))
    return create(chunks, target, path);
  const file = openSync(path, constants.O_WRONLY);
  // A device or a pipe has no old content to protect, so it is written directly.
  return fstatSync(file).isFile()
    ? overwrite(chunks, file, target, path)
    : drain(chunks, file, path);
}

/** Writes where a shell's > would, but never leaves a partial file that could be mistaken for a complete one. */
function writeToFile(chunks: Chunks, path: string): Promise<void> {
  if (path === '')
    throw new InputError('The file name after -o is empty. Give one, or leave -o out.');
  try {
    return begin(chunks, path);
  } catch (error) {
    throw new InputError(`Cannot write ${path}: ${causeOf(error)}. Give -o another file name.`);
  }
}

/** To the file that `-o` names, or else to standard output. */
export function writeOutput(chunks: Chunks, path = '-'): Promise<void> {
  return path === '-' ? writeToStdout(chunks) : writeToFile(chunks, path);
}

/** Whether `-o` names a file, and not standard output or another open descriptor such as /dev/stdout. */
export function isToFile(path = '-'): boolean {
  try {
    return path !== '-' && typeof follow(path) === 'string';
  } catch {
    // `writeOutput` says what is wrong with the path.
    return false;
  }
}
