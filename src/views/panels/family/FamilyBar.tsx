import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FamilyRow } from '../../../core/family/row.ts';
import { familyCsv } from '../../../core/family/table-file.ts';
import { saveFile } from '../../../state/save-file.ts';
import { SaverButton } from '../../ui/SaverButton.tsx';

interface Props {
  rows: FamilyRow[];
  /** How many rows there will be. */
  total: number;
  fileName: string;
  summary: ReactNode;
  children?: ReactNode;
}

/** The bar above a table: a summary, a progress bar while measuring, and the CSV button. */
export function FamilyBar({ rows, total, fileName, summary, children }: Props): ReactNode {
  const isFull = rows.length === total;
  return (
    <div className="row">
      <p>{summary}</p>
      {!isFull && <progress value={rows.length} max={total} aria-label="Measuring" />}
      <div className="row push">
        {children}
        <SaverButton
          name="Family CSV"
          isRefused={!isFull || total === 0}
          onSave={() => saveFile(fileName, new Blob([familyCsv(rows)], { type: 'text/csv' }))}
        >
          <Download />
          CSV
        </SaverButton>
      </div>
    </div>
  );
}
