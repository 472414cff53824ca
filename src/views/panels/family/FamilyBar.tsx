import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { familyCsv } from '../../../core/family/table-file.ts';
import { saveFile } from '../../../state/save-file.ts';
import { Progress } from '../../ui/Progress.tsx';
import { SaverButton } from '../../ui/SaverButton.tsx';
import type { Measured } from './use-members.ts';

interface Props {
  measured: Measured;
  fileName: string;
  summary: ReactNode;
  children?: ReactNode;
}

/** The bar above a table: a summary, progress while measuring, and the CSV button. After Stop, that saves the rows so far. */
export function FamilyBar({
  measured: { rows, job },
  fileName,
  summary,
  children,
}: Props): ReactNode {
  return (
    <div className="row family-bar">
      <p>{summary}</p>
      <Progress job={job} />
      <div className="row push">
        {children}
        <SaverButton
          name="Family CSV"
          isRefused={job?.isStopped === false || rows.length === 0}
          onSave={() => saveFile(fileName, new Blob([familyCsv(rows)], { type: 'text/csv' }))}
        >
          <Download />
          CSV
        </SaverButton>
      </div>
    </div>
  );
}
