import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { familyCsv } from '../../../core/family/table-file.ts';
import type { ValueTable } from '../../../core/text/latex-table.ts';
import type { Notation } from '../../../core/text/notation.ts';
import { SavePlots } from '../../dialogs/save/SavePlots.tsx';
import { SaveTable } from '../../dialogs/save/SaveTable.tsx';
import type { Plot } from '../../drawing/plot.ts';
import { DialogButton } from '../../ui/DialogButton.tsx';
import { Progress } from '../../ui/Progress.tsx';
import type { Measured } from './use-members.ts';

interface Props {
  measured: Measured;
  summary: ReactNode;
  /** What Save offers. */
  saved: { stem: string; title: Notation; plots: Plot[]; table: () => Omit<ValueTable, 'title'> };
  children?: ReactNode;
}

/** The bar above a table: a summary, progress while measuring, and Save, which takes the rows so far. */
export function FamilyBar({ measured: { rows, job }, summary, saved, children }: Props): ReactNode {
  const { stem, title, plots, table } = saved;
  return (
    <div className="row family-bar">
      <p>{summary}</p>
      <Progress job={job} />
      <div className="row push">
        {children}
        <DialogButton
          icon={Download}
          label="Save"
          title="Save a plot or a table"
          isRefused={rows.length === 0}
        >
          {() => (
            <SavePlots {...{ plots, stem, title }} isUnfinished={job !== undefined}>
              <SaveTable
                title="The table"
                stem={stem}
                tables={() => [{ ...table(), title }]}
                csv={() => familyCsv(rows)}
              />
            </SavePlots>
          )}
        </DialogButton>
      </div>
    </div>
  );
}
