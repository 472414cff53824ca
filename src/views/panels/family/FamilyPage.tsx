import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { countMembers, listMembers } from '../../../core/family/members.ts';
import type { FamilyRange } from '../../../core/family/range.ts';
import { MEMBERS_WITHOUT_RANGE } from '../../../core/limits.ts';
import { findRule } from '../../../core/rules/catalogue.ts';
import { isWithin } from '../../../core/rules/parameters/parameter.ts';
import { inWords } from '../../../core/rules/parameters/range-text.ts';
import { describeRegister } from '../../../core/settings/describe.ts';
import { FIGURE_1, reduceSettings, type Settings } from '../../../core/settings/settings.ts';
import { counted, formatLarge, listInWords, type Notation } from '../../../core/text/notation.ts';
import { Maths } from '../../notation/Maths.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { FamilyBar } from './FamilyBar.tsx';
import { FamilyPlots } from './FamilyPlots.tsx';
import { memberPlots } from './member-plots.ts';
import { FamilyTable, membersTable } from './FamilyTable.tsx';
import { useMembers, type Measured } from './use-members.ts';

/** As many rows as can be measured in a few seconds. */
function pageSize(n: number, range?: FamilyRange): number {
  if (!range) return n <= 12 ? 1000 : n <= 16 ? 100 : 20;
  if (range.kind === 'written' && n <= 10) return 1000;
  return n <= 12 ? MEMBERS_WITHOUT_RANGE : n <= 16 ? 12 : 2;
}

/** The current member's index among all the members, or undefined if its k is outside the range. */
function placeOf(rules: string[], current: Settings, range?: FamilyRange): bigint | undefined {
  const { rule, k } = current;
  if (range) return isWithin(range, k) ? k - range.first : undefined;
  const before = countMembers(rules.slice(0, rules.indexOf(rule)), current);
  return before + k - findRule(rule).parameter.first;
}

/** The members of one page: those from index `first` up to `end`, out of `total`. */
type Page = Record<'first' | 'end' | 'total', bigint>;

function namePage({ first, end, total }: Page, range?: FamilyRange): Notation {
  if (range?.kind === 'open') return `k = ${formatLarge(first)} to ${formatLarge(end - 1n)}`;
  if (end - first === total) return counted(total, 'member');
  return `Members ${formatLarge(first + 1n)} to ${formatLarge(end)} of ${formatLarge(total)}`;
}

function describeRows({ rows, failed, job }: Measured, isPaged: boolean): string {
  if (job) return '';
  const distinct = new Set(rows.map((row) => row.fingerprint)).size;
  return [
    `, with ${counted(distinct, 'distinct sequence')}`,
    failed.length > 0 && ` (${failed.length} left out, for a fault or several cycles)`,
    isPaged && '. The plots, sorting and Save cover this page.',
  ]
    .filter(Boolean)
    .join('');
}

/** What a formula's table does not show by itself. */
function remarkOn({ k }: Settings, range: FamilyRange, { failed }: Measured): string | undefined {
  if (range.kind === 'unused')
    return 'The formula does not use k. Use k in it, and each k gives a member.';
  if (!isWithin(range, k)) return `Your k = ${inWords(k)} is outside the range, so it has no row.`;
  if (failed.some(({ settings }) => settings.k === k))
    return `Your k = ${inWords(k)} gives no de Bruijn sequence, so it has no row.`;
  if (range.kind === 'open')
    return 'To count the whole family, click Range, next to k, and fill in To.';
  return undefined;
}

interface Props {
  rules: string[];
  settings: Settings;
  /** A formula's range of k. The other rules have their own. */
  range?: FamilyRange;
}

export function FamilyPage({ rules, settings, range }: Props): ReactNode {
  const current = reduceSettings(settings);
  const { n, register, swaps, formula, ks } = current;
  const size = pageSize(n, range);
  const total = countMembers(rules, current, range);
  // The page is the current member's, until the user turns it.
  const place = placeOf(rules, current, range) ?? 0n;
  const [turned, turn] = useState<{ place: bigint; first: bigint }>();
  if (turned && turned.place !== place) turn(undefined);
  const first = turned?.place === place ? turned.first : place - (place % BigInt(size));
  const members = useMemo(
    () => listMembers(rules, { ...FIGURE_1, n, register, swaps, formula, ks }, first, size, range),
    [rules, n, register, swaps, formula, ks, first, size, range],
  );
  const measured = useMembers(members);
  const { rows, failed } = measured;
  const end = first + BigInt(members.length);
  const isPaged = total > BigInt(size);
  const isByK = range !== undefined && range.kind !== 'unused';
  const remark = range && remarkOn(current, range, measured);
  const stem = `debruijn-n${n}-family${isPaged ? `-from${String(first + 1n).slice(-60)}` : ''}`;
  const plots = memberPlots(rows, members.length - failed.length, isByK);
  const title = `The members of ${listInWords(rules.map((id) => findRule(id).symbol))}${register ? ` on ${describeRegister(current)}` : ''} at n = ${n}`;
  const summary = (
    <>
      <b>
        <Maths>{namePage({ first, end, total }, range)}</Maths>
      </b>
      {describeRows(measured, isPaged)}
      {remark && <span className="muted remark"> {remark}</span>}
    </>
  );

  return (
    <div className="family">
      <FamilyBar
        measured={measured}
        saved={{ stem, title, plots, table: () => membersTable(rows) }}
        summary={summary}
      >
        {isPaged && (
          <>
            <IconButton
              icon={ChevronLeft}
              label="Previous page"
              idle={first === 0n}
              onClick={() => turn({ place, first: first - BigInt(size) })}
            />
            <IconButton
              icon={ChevronRight}
              label="Next page"
              idle={end === total}
              onClick={() => turn({ place, first: end })}
            />
          </>
        )}
      </FamilyBar>
      <FamilyPlots rows={rows} plots={plots} current={current} />
      <FamilyTable key={first} rows={rows} current={current} isByK={isByK} />
    </div>
  );
}
