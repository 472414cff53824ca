import { use, type ReactNode } from 'react';
import { withByteOrderMark } from '../../../core/text/csv.ts';
import { latexTable, type ValueTable } from '../../../core/text/latex-table.ts';
import { SaveButton } from './SaveButton.tsx';
import { TitleSuffix } from './title-suffix.ts';

interface Props {
  /** Says what the files hold. */
  title: string;
  stem: string;
  tables: () => ValueTable[];
  csv?: () => string;
}

const csvFile = (text: string): Blob => new Blob([withByteOrderMark(text)], { type: 'text/csv' });

export function SaveTable({ title, stem, tables, csv }: Props): ReactNode {
  const suffix = use(TitleSuffix);
  return (
    <div className="row">
      {csv && <SaveButton label="CSV" fileName={`${stem}.csv`} make={() => csvFile(csv())} />}
      <SaveButton
        label="LaTeX table"
        fileName={`${stem}-table.tex`}
        make={() =>
          tables()
            .map((table) => latexTable({ ...table, title: table.title + suffix }))
            .join('\n')
        }
      />
      {title}
    </div>
  );
}
