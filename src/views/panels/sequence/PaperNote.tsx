import type { ReactNode } from 'react';
import type { Joining } from '../../../core/joining/joining.ts';
import { findRule } from '../../../core/rules/catalogue.ts';
import { describeRule } from '../../../core/settings/describe.ts';
import { rowsPrinting, type PaperRow } from '../../../core/settings/paper-rows.ts';
import { Maths } from '../../notation/Maths.tsx';
import { PaperLink } from '../../notation/PaperLink.tsx';

const hasNumberedK = ({ settings }: PaperRow): boolean =>
  findRule(settings.rule).parameter.form === 'number';

function describeRow(row: PaperRow): string {
  const printed = hasNumberedK(row) ? `k = ${row.printedK}` : `{${row.printedK}}`;
  return `${findRule(row.settings.rule).symbol} entry ${row.entry} (printed as ${printed})`;
}

/** Says which rows of the paper print the sequence on screen, if any do. */
export function PaperNote({ joining: { bits, settings } }: { joining: Joining }): ReactNode {
  const isOwn = (row: PaperRow): number => Number(row.settings.rule === settings.rule);
  const rows = rowsPrinting(bits).sort((a, b) => isOwn(b) - isOwn(a));
  if (rows.length === 0) return null;
  const numbered = rows.find(hasNumberedK);
  return (
    <p>
      In <PaperLink>the paper</PaperLink>{' '}
      <Maths>
        {`this is Table ${rows[0].table}, ${rows.map(describeRow).join(' and ')}. ` +
          (numbered
            ? `The table prints k + 1, modulo 12. This page follows the theorem, and calls that row ${describeRule(numbered.settings)}.`
            : '')}
      </Maths>
    </p>
  );
}
