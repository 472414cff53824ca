import { constants, existsSync, rmSync } from 'node:fs';
import { access, open, realpath, rename, stat, type FileHandle } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../core/input-error.ts';
import { causeOf, codeOf } from './failure.ts';
import { drain, type Chunks } from './output.ts';

async function drainInto(chunks: Chunks, file: FileHandle, path: string): Promise<void> {
  await drain(chunks, file.fd, path).finally(() => file.close());
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs `work`, and removes the file afterwards if it is still there, even after a signal. */
async function withScratchFile(path: string, work: () => Promise<void>): Promise<void> {
  function onSignal(signal: NodeJS.Signals): void {
    cleanUp();
    process.kill(process.pid, signal);
  }
  function cleanUp(): void {
    for (const signal of SIGNALS) process.off(signal, onSignal);
    if (existsSync(path)) rmSync(path);
  }
  for (const signal of SIGNALS) process.on(signal, onSignal);
  await work().finally(cleanUp);
}

/** The file appears under its name only once it is complete. Until then an older one is intact. */
export async function writeToFile(chunks: Chunks, path: string): Promise<void> {
  function refuse(error: unknown): never {
    throw new InputError(`Cannot write ${path}: ${causeOf(error)}. Give -o another file name.`);
  }
  if (path === '')
    throw new InputError('The file name after -o is empty. Give one, or leave -o out.');

  const existing = await stat(path).catch((error) =>
    codeOf(error) === 'ENOENT' ? undefined : refuse(error),
  );
  // A device or a pipe cannot be replaced, and has nothing to keep. A folder is refused here.
  if ((existing && !existing.isFile()) || path.endsWith('/')) {
    return drainInto(chunks, await open(path, 'w').catch(refuse), path);
  }

  const target = existing ? await realpath(path) : path;
  if (existing) await access(target, constants.W_OK).catch(refuse);
  const scratch = join(dirname(target), `.debruijn-lab-${process.pid}-${Date.now()}.part`);
  await withScratchFile(scratch, async () => {
    await drainInto(chunks, await open(scratch, 'wx', existing?.mode).catch(refuse), path);
    await rename(scratch, target);
  });
}
