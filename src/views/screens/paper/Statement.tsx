import { Check, EqualNot, X } from 'lucide-react';
import { createContext, use, type ReactNode } from 'react';
import type { StatementName } from '../../../core/paper/checks.ts';
import { decisiveOf } from '../../../core/paper/finding.ts';
import type { CheckRow } from '../../../worker/paper.ts';
import { Maths } from '../../notation/Maths.tsx';
import { Entry } from './Entry.tsx';
import { Exhibits } from './Exhibits.tsx';
import { STATEMENT_VIEWS } from './lab-views.ts';

/** The rows of all the checks so far. As a context, they reach each statement without drawing the prose again. */
export const Rows = createContext<CheckRow[]>([]);

export const useRowsOf = (name: StatementName): CheckRow[] =>
  use(Rows).filter((row) => row.name === name);

function Verdict({ rows }: { rows: CheckRow[] }): ReactNode {
  const row = decisiveOf(rows);
  if (!row) return <span className="verdict waiting">not checked yet</span>;
  const tried = rows.length > 1 ? `n = ${rows[0].n} to ${rows.at(-1)!.n}` : `n = ${row.n}`;
  if (row.verdict === 'holds')
    return (
      <span className="verdict">
        <Check role="img" aria-label="Holds for" /> {tried}
      </span>
    );
  return (
    <span className="verdict failed">
      {row.verdict === 'fails' ? <X /> : <EqualNot />}
      {row.verdict === 'fails' ? `fails at n = ${row.n}` : 'differs'}
    </span>
  );
}

interface Props {
  name: StatementName;
  /** The statement, in our own words. */
  children: ReactNode;
  figure?: ReactNode;
}

export function Statement({ name, children, figure }: Props): ReactNode {
  const rows = useRowsOf(name);
  const row = decisiveOf(rows);
  return (
    <Entry name={name} verb="Show" view={STATEMENT_VIEWS[name]} verdict={<Verdict rows={rows} />}>
      <p>{children}</p>
      <p className="finding">{row && <Maths>{`At n = ${row.n}: ${row.says}`}</Maths>}</p>
      {row?.exhibits && <Exhibits exhibits={row.exhibits} />}
      {figure}
    </Entry>
  );
}
