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

/** Output is fast if it makes this many bytes in this time. A signal handler, which runs between chunks, is then not delayed. */
const FAST_BYTES = 4 << 20;
const FAST_SECONDS = 0.25;

/**
 * Runs `work`, and `cleanUp` afterwards, even after a signal. A listener runs only between chunks, and a formula's chunk
 * may take minutes, so nothing slow may be in `work`. Without a listener, a signal ends the command at once.
 */
async function guarded(work: () => Promise<void> | void, cleanUp?: () => void): Promise<void> {
  function finish(): void {
    for (const signal of SIGNALS) process.off(signal, onSignal);
    cleanUp?.();
  }
  function onSignal(signal: NodeJS.Signals): void {
    finish();
    process.kill(process.pid, signal);
  }
  for (const signal of SIGNALS) process.on(signal, onSignal);
  try {
    await work();
  } finally {
    finish();
  }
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

const scratchIn = (folder: string): string =>
  inFolder(folder, `.debruijn-lab-${process.pid}-${Date.now()}.part`);

/** Opens a temporary file and removes its name, so that nothing is left however the command ends. */
function openDraft(folder: string): number {
  const scratch = scratchIn(folder);
  const draft = openSync(scratch, 'wx+', 0o600);
  unlinkSync(scratch);
  return draft;
}

/** Takes chunks until they end, or until they are seen to come fast. */
function* whileSlow(chunks: Iterator<Uint8Array>): Chunks {
  let [since, bytes] = [process.uptime(), 0];
  for (let next; !(next = chunks.next()).done;) {
    yield next.value;
    if ((bytes += next.value.length) < FAST_BYTES) continue;
    if (process.uptime() - since < FAST_SECONDS) return;
    [since, bytes] = [process.uptime(), 0];
  }
}

/**
 * A new file appears under its name only once it is complete. Slow output goes to a draft, which has no name, and is
 * copied later. Copying would double the time of fast output, so that goes straight to a named file, which is then renamed.
 */
function create(chunks: Chunks, target: string, name: string): Promise<void> {
  const draft = openDraft(dirname(target));
  const scratch = scratchIn(dirname(target));
  const rest = chunks[Symbol.iterator]();
  function* everything(): Chunks {
    yield* contentsOf(draft);
    yield* { [Symbol.iterator]: () => rest };
  }
  async function finish(): Promise<void> {
    const file = openSync(scratch, 'wx');
    await drain(everything(), file, name).finally(() => closeSync(file));
    renameSync(scratch, target);
  }
  return drain(whileSlow(rest), draft, name)
    .then(() => guarded(finish, () => removeIfThere(scratch)))
    .finally(() => {
      rest.return?.();
      closeSync(draft);
    });
}

/**
 * Overwrites a file in place, so that it keeps its mode, owner and links. The new content goes to a draft first, and is
 * copied in only when complete. If that copy fails, the file is left empty.
 */
function overwrite(chunks: Chunks, file: number, target: string, name: string): Promise<void> {
  let draft: number;
  try {
    draft = openDraft(dirname(target));
  } catch {
    draft = openDraft(tmpdir());
  }
  // Synchronous and guarded, so that no signal ends the command with the file half copied.
  function copy(): void {
    ftruncateSync(file);
    try {
      for (const chunk of contentsOf(draft)) writeFileSync(file, chunk);
    } catch (error) {
      ftruncateSync(file);
      throw new Error(`Writing ${name} failed: ${causeOf(error)}. It is now empty.`, {
        cause: error,
      });
    }
  }
  return drain(chunks, draft, name)
    .then(() => guarded(copy))
    .finally(() => [draft, file].forEach((descriptor) => closeSync(descriptor)));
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
