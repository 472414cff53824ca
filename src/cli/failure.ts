import { getSystemErrorMap } from 'node:util';
import { messageOf } from '../core/text/input-error.ts';

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** A system error in plain words, such as "no space left on device". */
export function causeOf(error: unknown): string {
  if (codeOf(error) === 'EISDIR') return 'it is a folder';
  return (
    getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1] ?? messageOf(error)
  );
}
