import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { countMembers, listMembers } from '../../../core/family/members.ts';
import { findRule } from '../../../core/rules/catalogue.ts';
import { FIGURE_1, reduceSettings, type Settings } from '../../../core/settings/settings.ts';
import { counted, formatCount } from '../../../core/text/notation.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { useTask } from '../../use-task.ts';
import { FamilyBar } from './FamilyBar.tsx';
import { FamilyPlots } from './FamilyPlots.tsx';
import { FamilyTable } from './FamilyTable.tsx';

/** As many rows as can be measured in a few seconds. */
function pageSize(n: number): number {
  return n <= 12 ? 1000 : n <= 16 ? 100 : 20;
}

interface Props {
  rules: string[];
  settings: Settings;
}

export function FamilyPage({ rules, settings }: Props): ReactNode {
  const current = reduceSettings(settings);
  const { n, register, swaps } = current;
  const size = pageSize(n);
  const total = countMembers(rules, n);
  // It opens on the page that holds the current member.
  const [first, setFirst] = useState(() => {
    const before = countMembers(rules.slice(0, rules.indexOf(current.rule)), n);
    const place = before + current.k - findRule(current.rule).parameter.first;
    return place - (place % BigInt(size));
  });
  const members = useMemo(
    () => listMembers(rules, { ...FIGURE_1, n, register, swaps }, first, size),
    [rules, n, register, swaps, first, size],
  );
  const { progress = [], value: rows = progress } = useTask('measureFamily', members);
  const end = first + BigInt(members.length);
  const isPaged = total > BigInt(size);
  const isFull = rows.length === members.length;
  const distinct = new Set(rows.map((row) => row.fingerprint)).size;
  const name = `debruijn-n${n}-family${isPaged ? `-from${first + 1n}` : ''}.csv`;
  const summary = (
    <>
      <b>
        {isPaged
          ? `Members ${formatCount(first + 1n)} to ${formatCount(end)} of ${formatCount(total)}`
          : counted(total, 'member')}
      </b>
      {isFull &&
        `, with ${counted(distinct, 'distinct sequence')}${isPaged ? '. The plots, sorting and CSV cover this page.' : ''}`}
    </>
  );

  return (
    <div className="family">
      <FamilyBar rows={rows} total={members.length} fileName={name} summary={summary}>
        {isPaged && (
          <>
            <IconButton
              icon={ChevronLeft}
              label="Previous page"
              idle={first === 0n}
              onClick={() => setFirst(first - BigInt(size))}
            />
            <IconButton
              icon={ChevronRight}
              label="Next page"
              idle={end === total}
              onClick={() => setFirst(end)}
            />
          </>
        )}
      </FamilyBar>
      <FamilyPlots rows={rows} total={members.length} current={current} />
      <FamilyTable key={first} rows={rows} current={current} />
    </div>
  );
}
