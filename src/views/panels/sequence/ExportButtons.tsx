import { Download, SlidersHorizontal } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatBytes } from '../../../core/export/progress.ts';

import {
  MAX_CHECKED_FORMULA_ORDER,
  MAX_PERIOD_ORDER,
  MAX_PICTURE_ORDER,
} from '../../../core/limits.ts';
import { downloadSequence } from '../../../state/actions/download.ts';
import { openExport } from '../../../state/actions/view.ts';
import { isExporting, useExport } from '../../../state/export.ts';
import { useSettings } from '../../../state/settings.ts';
import { Labelled } from '../../ui/Labelled.tsx';
import { SaverButton } from '../../ui/SaverButton.tsx';

export function ExportButtons(): ReactNode {
  const n = useSettings((settings) => settings.n);
  const isBusy = useExport(isExporting);
  const highest = useSettings(({ formula }) =>
    formula ? MAX_CHECKED_FORMULA_ORDER : MAX_PERIOD_ORDER,
  );
  const hasPeriod = n <= highest;
  return (
    <>
      <SaverButton
        name="Export…"
        className="quiet"
        aria-haspopup="dialog"
        isRefused={isBusy}
        onSave={() => openExport('bits')}
      >
        <Labelled icon={SlidersHorizontal} text="Export…" />
      </SaverButton>
      <SaverButton
        name="Download sequence"
        isRefused={isBusy || !hasPeriod}
        title={hasPeriod ? undefined : `A whole period is offered up to n = ${highest}`}
        onSave={downloadSequence}
      >
        <Download />
        Download sequence
      </SaverButton>
      {hasPeriod && n > MAX_PICTURE_ORDER && (
        <span className="muted">{formatBytes(2 ** n + 1)}</span>
      )}
    </>
  );
}
