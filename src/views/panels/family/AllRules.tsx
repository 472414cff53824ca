import { extent, groups, least, max, min } from 'd3';
import { useMemo, useState, type ReactNode } from 'react';
import { sampleMembers } from '../../../core/family/members.ts';
import type { FamilyRow } from '../../../core/family/row.ts';
import { findRule, RULES } from '../../../core/rules/catalogue.ts';
import type { RuleDefinition } from '../../../core/rules/rule.ts';
import { FIGURE_1, registerOf, type Settings } from '../../../core/settings/settings.ts';
import { formatCount } from '../../../core/text/notation.ts';
import { loadSettings } from '../../../state/actions/settings.ts';
import { familyTask } from '../../../worker/tasks.ts';
import { Maths } from '../../notation/Maths.tsx';
import { SortableHead, sortedPlaces, UNSORTED, type Column } from '../../ui/SortableHead.tsx';
import { useTask } from '../../ui/use-task.ts';
import { MEASURE_COLUMNS } from './columns.ts';
import { FamilyBar } from './FamilyBar.tsx';

interface RuleRow {
  definition: RuleDefinition;
  members: FamilyRow[];
}

const COMPARED = RULES.filter(({ takesSwaps }) => !takesSwaps);

const COLUMNS: Column<RuleRow>[] = [
  { title: 'Name', sortKey: (_, place) => place },
  { title: 'Register', sortKey: ({ members }) => registerOf(members[0].settings).name },
  { title: 'Members measured', isNumber: true, sortKey: ({ members }) => members.length },
  ...MEASURE_COLUMNS.map(({ key, title }) => ({
    title,
    isNumber: true,
    sortKey: ({ members }: RuleRow) => min(members, (row) => row[key])!,
  })),
];

/** As many members of each family as can be measured in a few seconds. */
function sampleSize(n: number): number {
  return n <= 12 ? 60 : n <= 16 ? 12 : 2;
}

/** A value or a range of them, and where it lies among all the rules' values. */
function Range({ values, all }: { values: number[]; all: number[] }): ReactNode {
  const [low = 0, high = 0] = extent(values);
  const along = (value: number): number =>
    (100 * (value - min(all)!)) / Math.max(1, max(all)! - min(all)!);
  return (
    <td className="number">
      {formatCount(low)}
      {high > low && ` to ${formatCount(high)}`}
      <span className="range-track">
        <span style={{ left: `${along(low)}%`, right: `${100 - along(high)}%` }} />
      </span>
    </td>
  );
}

/** Every rule at this n, so that one sees where the paper's families stand among the classics. */
export function AllRules({
  settings: { n, rule: current, register },
}: {
  settings: Settings;
}): ReactNode {
  const wanted = useMemo(
    () =>
      COMPARED.flatMap(({ id }) => sampleMembers(id, { ...FIGURE_1, n, register }, sampleSize(n))),
    [n, register],
  );
  const measured = useTask(familyTask, wanted) ?? [];
  const [sort, setSort] = useState(UNSORTED);
  const rows = groups(measured, (row) => row.settings.rule).map(([rule, members]) => ({
    definition: findRule(rule),
    members,
  }));

  function renderRow({ definition: { id, symbol, parameter }, members }: RuleRow): ReactNode {
    const best = least(members, (row) => row.discrepancy)!;
    const count = parameter.count(n);
    return (
      <tr key={id} aria-current={id === current} onClick={() => loadSettings(best.settings)}>
        <th scope="row">
          <button className="quiet">
            <Maths>{symbol}</Maths>
          </button>
        </th>
        <td>{registerOf(best.settings).theory ? registerOf(best.settings).name : 'typed'}</td>
        <td className="number muted">
          {count > 1n && `${members.length} of ${formatCount(count)}`}
        </td>
        {MEASURE_COLUMNS.map(({ key }) => (
          <Range
            key={key}
            values={members.map((row) => row[key])}
            all={measured.map((row) => row[key])}
          />
        ))}
      </tr>
    );
  }

  return (
    <div className="family">
      <FamilyBar
        rows={measured}
        total={wanted.length}
        fileName={`debruijn-n${n}-all-rules.csv`}
        summary={
          <>
            <b>
              All {COMPARED.length} rules at n = {n}.
            </b>{' '}
            A click loads the measured member of least discrepancy.
          </>
        }
      />
      <div className="family-table compact">
        <table className="data">
          <SortableHead columns={COLUMNS} sort={sort} onSort={setSort} />
          <tbody>{sortedPlaces(rows, COLUMNS, sort).map((place) => renderRow(rows[place]))}</tbody>
        </table>
      </div>
    </div>
  );
}
