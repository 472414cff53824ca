import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { countMembers, listMembers, parametersOf } from '../../../core/family/members.ts';
import { FIGURE_1, reduceSettings, type Settings } from '../../../core/settings/settings.ts';
import { counted, formatCount } from '../../../core/text/notation.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { useTask } from '../../use-task.ts';
import { FamilyBar } from './FamilyBar.tsx';
import { FamilyPlots } from './FamilyPlots.tsx';
import { FamilyTable } from './FamilyTable.tsx';

/** As many rows as can be measured in a few seconds. */
function pageSize({ n, formula }: Settings): number {
  if (formula) return n <= 12 ? 60 : n <= 16 ? 12 : 2;
  return n <= 12 ? 1000 : n <= 16 ? 100 : 20;
}

interface Props {
  rules: string[];
  settings: Settings;
}

export function FamilyPage({ rules, settings }: Props): ReactNode {
  const current = reduceSettings(settings);
  const { n, register, swaps, formula } = current;
  const size = pageSize(current);
  const total = countMembers(rules, current);
  // Start on the page that holds the current member.
  const [first, setFirst] = useState(() => {
    const before = countMembers(rules.slice(0, rules.indexOf(current.rule)), current);
    const place = before + current.k - parametersOf(current.rule, current).first;
    return place - (place % BigInt(size));
  });
  // `k` matters only for a formula that ignores k: its family has one member, which keeps the current k.
  const k = parametersOf(current.rule, current).first;
  const members = useMemo(
    () => listMembers(rules, { ...FIGURE_1, n, k, register, swaps, formula }, first, size),
    [rules, n, k, register, swaps, formula, first, size],
  );
  const { progress = [], value } = useTask('measureFamily', members);
  const rows = value ?? progress;
  const expected = value?.length ?? members.length;
  const end = first + BigInt(members.length);
  const isPaged = total > BigInt(size);
  const isFull = rows.length === expected;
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
      {expected < members.length &&
        ` (${members.length - expected} left out, for a fault or several cycles)`}
    </>
  );

  return (
    <div className="family">
      <FamilyBar rows={rows} total={expected} fileName={name} summary={summary}>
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
      <FamilyPlots rows={rows} total={expected} current={current} />
      <FamilyTable key={first} rows={rows} current={current} />
    </div>
  );
}
