import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { describeProgress, formatBytes } from '../../../core/export/progress.ts';
import { dismissExport, isExporting, useExport, type ExportStatus } from '../../../state/export.ts';
import { TooLargeToSave } from '../../dialogs/export/TooLargeToSave.tsx';
import { CommandHint } from '../../notation/CommandHint.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { Problem } from '../../ui/Problem.tsx';
import './export-status.css';

/** An export smaller than this finishes too quickly to need the status bar, unless it fails. */
const NOTABLE_BYTES = 2_000_000;

function Report({ status }: { status: ExportStatus }): ReactNode {
  const { name, total } = status;
  switch (status.phase) {
    case 'preparing':
    case 'running': {
      const [share, words] =
        status.phase === 'running'
          ? [status.done / total, describeProgress(status.done, total, status.seconds)]
          : [status.share, `Preparing the export: ${Math.floor(100 * status.share)}%`];
      return (
        <div className="row">
          <progress value={share} aria-label={`Writing ${name}`} />
          <span>{words}</span>
          <button className="push" onClick={status.cancel}>
            Cancel
          </button>
        </div>
      );
    }
    case 'finishing':
      return <p aria-live="polite">Finishing {name}…</p>;
    case 'saved':
      return (
        <p aria-live="polite">
          {name} is complete: {formatBytes(total)}.
        </p>
      );
    case 'cancelled':
      return <p aria-live="polite">The export was cancelled. {status.fate}</p>;
    case 'failed':
      return (
        <>
          <Problem>
            The export failed. {status.cause.replace(/\.?$/, '.')} {status.fate} Try again, or run
            this command.
          </Problem>
          <CommandHint command={status.command} />
        </>
      );
    case 'too large':
      return (
        <>
          <TooLargeToSave bytes={total} />
          <CommandHint command={status.command} />
        </>
      );
  }
}

/** Shown at the foot of every screen, since an export keeps running when the user moves elsewhere. */
export function ExportStatusBar(): ReactNode {
  const { status } = useExport();
  if (!status) return null;
  if (status.total < NOTABLE_BYTES && ['running', 'finishing', 'saved'].includes(status.phase))
    return null;
  return (
    <footer className="export-status">
      <div className="stack" role="group" aria-label="Export">
        <Report status={status} />
      </div>
      {!isExporting({ status }) && (
        <IconButton icon={X} label="Dismiss" quiet onClick={dismissExport} />
      )}
    </footer>
  );
}
