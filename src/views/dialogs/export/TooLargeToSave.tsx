import type { ReactNode } from 'react';
import { formatBytes } from '../../../core/export/progress.ts';
import { MAX_BLOB_BYTES } from '../../../core/limits.ts';
import { Problem } from '../../ui/Problem.tsx';

export function TooLargeToSave({ bytes }: { bytes: number }): ReactNode {
  return (
    <Problem>
      This file would be {formatBytes(bytes)}. This browser cannot write straight to disk, so it can
      save at most {formatBytes(MAX_BLOB_BYTES)}. Export less, or in binary, or run this command.
    </Problem>
  );
}
