import { MAX_BLOB_BYTES, MAX_UNASKED_BYTES } from '../core/limits.ts';
import { saveFile } from './save-file.ts';

/** Somewhere to put an export. Nothing counts as saved before `finish`. */
export interface Sink {
  write(bytes: Uint8Array<ArrayBuffer>): Promise<void> | void;
  finish(): Promise<void> | void;
  discard(): Promise<void> | void;
}

type PickedFile = FileSystemFileHandle & { remove?: () => Promise<void> };

declare global {
  interface Window {
    showSaveFilePicker?: (options: { suggestedName: string }) => Promise<PickedFile>;
  }
}

export function canSave(bytes: number): boolean {
  return bytes <= MAX_BLOB_BYTES || window.showSaveFilePicker !== undefined;
}

function downloadSink(name: string): Sink {
  const parts: Blob[] = [];
  return {
    write: (bytes) => void parts.push(new Blob([bytes])),
    async finish() {
      const blob = new Blob(parts, {
        type: name.endsWith('.txt') ? 'text/plain' : 'application/octet-stream',
      });
      // A browser that is short of room fails only when the data is read.
      await blob.slice(-1).arrayBuffer();
      saveFile(name, blob);
    },
    discard: () => void parts.splice(0),
  };
}

async function diskSink(file: PickedFile): Promise<Sink> {
  const stream = await file.createWritable();
  return {
    write: (bytes) => stream.write(bytes),
    finish: () => stream.close(),
    async discard() {
      await stream.abort().catch(() => undefined);
      // Picking made an empty file, which could be taken for the export.
      if ((await file.getFile()).size === 0) await file.remove?.();
    },
  };
}

/** Large files go straight to disk where the browser can do that; the user is asked where. */
export async function openSink(name: string, bytes: number): Promise<Sink> {
  if (bytes <= MAX_UNASKED_BYTES || !window.showSaveFilePicker) return downloadSink(name);
  return diskSink(await window.showSaveFilePicker({ suggestedName: name }));
}
