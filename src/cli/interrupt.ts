import { runInNewContext } from 'node:vm';
import { codeOf } from './failure.ts';

/** One Ctrl+C may arrive twice, from the terminal and from npx. The second comes within this time. */
const ECHO_MS = 100;

/** A signal's listener runs only when the thread is idle, but `node:vm` can break into a running loop. */
function breaksOff(work: () => void): boolean {
  try {
    runInNewContext('work()', { work }, { breakOnSigint: true, displayErrors: false });
    return false;
  } catch (error) {
    if (codeOf(error) === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') return true;
    throw error;
  }
}

/** Runs `work` until it ends or Ctrl+C breaks it off, and says which. Its `finally` blocks do not run then. */
export function isInterrupted(work: () => void): boolean {
  let isFirst = false;
  const isSecond = breaksOff(() => {
    isFirst = breaksOff(work);
    if (isFirst) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ECHO_MS);
  });
  return isFirst || isSecond;
}

/** Ends the command as Ctrl+C would have, so that a shell's loop round it stops too. */
export function endAsInterrupted(): void {
  process.kill(process.pid, 'SIGINT');
}
