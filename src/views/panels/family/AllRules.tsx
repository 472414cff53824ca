import { extent, groups, least, min } from 'd3';
import { useMemo, useState, type ReactNode } from 'react';
import { sampleMembers } from '../../../core/family/members.ts';
import type { FamilyRow } from '../../../core/family/row.ts';
import { findRule, READY_RULES } from '../../../core/rules/catalogue.ts';
import { classSize } from '../../../core/rules/class-size.ts';
import type { RuleDefinition } from '../../../core/rules/rule.ts';
import { FIGURE_1, feedbackOf, type Settings } from '../../../core/settings/settings.ts';
import type { ValueTable } from '../../../core/text/latex-table.ts';
import { formatCount, formatLarge, type Notation } from '../../../core/text/notation.ts';
import { loadSettings } from '../../../state/actions/settings.ts';
import { Maths } from '../../notation/Maths.tsx';
import { SortableHead, sortedPlaces, UNSORTED, type Column } from '../../ui/SortableHead.tsx';
import { MEASURE_COLUMNS } from './columns.ts';
import { FamilyBar } from './FamilyBar.tsx';
import { useMembers } from './use-members.ts';

interface RuleRow {
  definition: RuleDefinition;
  members: FamilyRow[];
}

const COLUMNS: Column<RuleRow>[] = [
  { title: 'Name', sortKey: (_, place) => place },
  {
    title: 'Register',
    priority: 3,
    sortKey: ({ members }) => feedbackOf(members[0].settings).name ?? 'typed',
  },
  {
    title: 'Members measured',
    className: 'number',
    priority: 3,
    sortKey: ({ members }) => members.length,
  },
  ...MEASURE_COLUMNS.map(({ key, title, priority }) => ({
    title,
    className: 'number ranged',
    priority,
    sortKey: ({ members }: RuleRow) => min(members, (row) => row[key])!,
  })),
];

/** The members to measure within a few seconds: the whole family if it totals at most 2²⁰ bits, or else a sample. */
function membersToMeasure(
  n: number,
  { id, parameter }: RuleDefinition,
  register?: string,
): Settings[] {
  const count = parameter.count(n);
  const sample = n <= 12 ? 60 : n <= 16 ? 12 : 2;
  return sampleMembers(
    id,
    { ...FIGURE_1, n, register },
    count << BigInt(n) <= 1n << 20n ? Number(count) : sample,
  );
}

/** How many members were measured, out of how many. For a class, the total is its number of rules, not of seeds. */
function describeCoverage(
  { id, parameter, ruleClass }: RuleDefinition,
  measured: number,
  n: number,
): Notation {
  const count = parameter.count(n);
  if (ruleClass?.id === id) {
    const size = classSize(n);
    const rules = 'exact' in size ? formatLarge(size.exact) : `about 10^{${size.digits - 1n}}`;
    return `${measured} seeds; class size ${rules}`;
  }
  if (parameter.noun === 'Seed') return `${measured} seeds`;
  if (measured < count) return `${measured} of ${formatLarge(count)}`;
  return count > 1n ? `all ${formatCount(count)}` : '';
}

function describeRange(values: number[]): string {
  const [low = 0, high = 0] = extent(values);
  return formatCount(low) + (high > low ? ` to ${formatCount(high)}` : '');
}

const rulesTable = (rows: RuleRow[], n: number): Omit<ValueTable, 'title'> => ({
  columns: COLUMNS.map(({ title }) => title),
  rows: rows.map(({ definition, members }) => [
    definition.symbol,
    feedbackOf(members[0].settings).name ?? 'typed',
    describeCoverage(definition, members.length, n),
    ...MEASURE_COLUMNS.map(({ key }) => describeRange(members.map((row) => row[key]))),
  ]),
});

interface RangeProps {
  values: number[];
  priority: number;
  /** The least and the greatest of all the rules' values. */
  scale: number[];
}

/** A value or a range of them, and where it lies among all the rules' values. */
function Range({ values, priority, scale: [least, most] }: RangeProps): ReactNode {
  const [low = 0, high = 0] = extent(values);
  const along = (value: number): number => (100 * (value - least)) / Math.max(1, most - least);
  return (
    <td className="number" data-priority={priority}>
      {describeRange(values)}
      <span className="range-track">
        <span style={{ left: `${along(low)}%`, right: `${100 - along(high)}%` }} />
      </span>
    </td>
  );
}

/** Compares every rule at this n, so that the paper's families can be seen beside the classic rules. */
export function AllRules({
  settings: { n, rule: current, register },
}: {
  settings: Settings;
}): ReactNode {
  const wanted = useMemo(
    () => READY_RULES.flatMap((definition) => membersToMeasure(n, definition, register)),
    [n, register],
  );
  const measured = useMembers(wanted);
  const [sort, setSort] = useState(UNSORTED);
  const rows = groups(measured.rows, (row) => row.settings.rule).map(([rule, members]) => ({
    definition: findRule(rule),
    members,
  }));

  const sorted = sortedPlaces(rows, COLUMNS, sort).map((place) => rows[place]);
  const scales = MEASURE_COLUMNS.map(
    ({ key }) => extent(measured.rows, (row) => row[key]) as number[],
  );

  function renderRow({ definition, members }: RuleRow): ReactNode {
    const { id, symbol, parameter } = definition;
    const best = least(members, (row) => row.discrepancy)!;
    const isSample = members.length < parameter.count(n);
    return (
      <tr
        key={id}
        className={isSample ? 'sample' : undefined}
        aria-current={id === current}
        onClick={() => loadSettings(best.settings)}
      >
        <th scope="row">
          <button className="quiet">
            <Maths>{symbol}</Maths>
            {isSample && <span className="muted">sample only</span>}
          </button>
        </th>
        <td data-priority={3}>{feedbackOf(best.settings).name ?? 'typed'}</td>
        <td className="number muted" data-priority={3}>
          <Maths>{describeCoverage(definition, members.length, n)}</Maths>
        </td>
        {MEASURE_COLUMNS.map(({ key, priority }, i) => (
          <Range
            key={key}
            priority={priority}
            values={members.map((row) => row[key])}
            scale={scales[i]}
          />
        ))}
      </tr>
    );
  }

  return (
    <div className="family">
      <FamilyBar
        measured={measured}
        saved={{
          stem: `debruijn-n${n}-all-rules`,
          title: `All rules at n = ${n}`,
          plots: [],
          table: () => rulesTable(sorted, n),
        }}
        summary={
          <>
            <b>
              All {READY_RULES.length} rules at n = {n}.
            </b>{' '}
            Where only some values of k are measured, others may be better or worse. Click a rule to
            load it with the measured k that has the least discrepancy.
          </>
        }
      />
      <div className="family-table compact">
        <table className="data">
          <SortableHead columns={COLUMNS} sort={sort} onSort={setSort} />
          <tbody>{sorted.map(renderRow)}</tbody>
        </table>
      </div>
    </div>
  );
}
