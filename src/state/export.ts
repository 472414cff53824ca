import { create } from 'zustand';

export type ExportStatus = { name: string; total: number; command: string } & (
  | { phase: 'running'; done: number; seconds: number; cancel: () => void }
  | { phase: 'preparing'; share: number; cancel: () => void }
  | { phase: 'finishing' | 'saved' | 'too large' }
  | { phase: 'cancelled'; fate: string }
  | { phase: 'failed'; cause: string; fate: string }
);

/** The latest export. It keeps the settings that it began with, and carries on if the page's settings change. */
export const useExport = create<{ status?: ExportStatus }>(() => ({}));

export function isExporting({ status }: { status?: ExportStatus }): boolean {
  return status !== undefined && ['preparing', 'running', 'finishing'].includes(status.phase);
}

export function dismissExport(): void {
  useExport.setState({ status: undefined });
}
