import type { CSSProperties, ReactNode } from 'react';
import { RANKED_MEASURES, type FamilyCount } from '../../../core/family/count.ts';
import {
  mapMeasures,
  MEASURES,
  type MeasureName,
  type MeasureValues,
} from '../../../core/measures/catalogue.ts';
import { findRule } from '../../../core/rules/catalogue.ts';
import { describeParameter } from '../../../core/rules/parameters/parameter.ts';
import { describeSettings } from '../../../core/settings/describe.ts';
import { reduceSettings, sameSettings, type Settings } from '../../../core/settings/settings.ts';
import { writeK, type FamilyOutcome } from '../../../core/survey/family-rows.ts';
import type { ValueTable } from '../../../core/text/latex-table.ts';
import {
  formatCount,
  formatRounded,
  formatValue,
  unicodeText,
  type Notation,
} from '../../../core/text/notation.ts';
import { loadSettings } from '../../../state/actions/settings.ts';
import { Maths } from '../../notation/Maths.tsx';
import { shortK } from './columns.ts';

const COUNT_TITLES = ['Members', 'De Bruijn', 'Distinct'];

interface CellsProps {
  count: FamilyCount;
  current: Settings;
  /** The length of each measure's longest value, so that the values of k line up. */
  lengths: MeasureValues;
}

const bestTitle = (name: MeasureName): string => `Best ${MEASURES[name].title.toLowerCase()}`;

const describeMembers = ({ range, members }: FamilyCount): Notation =>
  range.kind === 'open' ? 'no end' : formatRounded(members, 7);

/** The table as it is saved, with each k in full. */
export function countsTable(counts: FamilyCount[], title: Notation): ValueTable {
  function bestOf(count: FamilyCount, name: MeasureName): string {
    const best = count.best[name];
    const k = best && writeK(count, best.k);
    return formatValue(best?.value) + (k === undefined ? '' : ` (${k})`);
  }
  return {
    title: `${title}. In brackets is the parameter that gives each best value`,
    columns: ['n', ...COUNT_TITLES, ...RANKED_MEASURES.map(bestTitle)],
    rows: counts.map((count) => [
      String(count.n),
      describeMembers(count),
      ...[count.deBruijn, count.distinct].map(
        (value) => (count.isSample ? 'at least ' : '') + formatCount(value),
      ),
      ...RANKED_MEASURES.map((name) => bestOf(count, name)),
    ]),
  };
}

/** A measure's best value, as a button that loads the member that has it. */
function Best({ count, current, lengths, name }: CellsProps & { name: MeasureName }): ReactNode {
  const best = count.best[name];
  if (!best) return '–';
  const { n, rule } = count.settings;
  const { parameter } = findRule(rule);
  const hasK = parameter.form !== 'none' && count.range.kind !== 'unused';
  const member = { ...count.settings, k: hasK ? best.k : current.k };
  const k =
    parameter.form === 'set' ? describeParameter(parameter, best.k, n) : `k = ${shortK(best.k)}`;
  return (
    <button
      className="quiet"
      title={`Load ${unicodeText(describeSettings(member))}`}
      aria-current={sameSettings(member, reduceSettings(current))}
      // The first click of two may move the table, and the second would then load another member.
      onClick={({ detail }) => detail > 1 || loadSettings(member)}
    >
      <b style={{ '--length': lengths[name] } as CSSProperties}>{formatCount(best.value)}</b>
      <span className="member">{hasK ? k : 'Load'}</span>
    </button>
  );
}

function Cells({ count, current, lengths }: CellsProps): ReactNode {
  const { tried, deBruijn, distinct, isSample } = count;
  const sample = isSample ? `In a sample of ${formatCount(tried)} members` : undefined;
  return (
    <>
      <td className="number">
        <Maths>{describeMembers(count)}</Maths>
      </td>
      {[deBruijn, distinct].map((value, i) => (
        <td key={i} className="number" title={sample}>
          {isSample && <span className="muted small">at least </span>}
          <span className={i === 0 && deBruijn < tried ? 'failing' : undefined}>
            {formatCount(value)}
          </span>
        </td>
      ))}
      {RANKED_MEASURES.map((name) => (
        <td key={name} className="best" data-priority={MEASURES[name].priority}>
          <Best {...{ count, current, lengths, name }} />
        </td>
      ))}
    </>
  );
}

interface Props {
  orders: number[];
  /** One for each of the first orders. */
  rows: FamilyOutcome[];
  current: Settings;
}

/** Every n has its line from the start, so that nothing moves as the counts arrive. */
export function CountTable({ orders, rows, current }: Props): ReactNode {
  const counts = rows.filter((row) => 'tried' in row);
  const lengths = mapMeasures(
    (name) => formatCount(Math.max(0, ...counts.map(({ best }) => best[name]?.value ?? 0))).length,
  );
  return (
    <table className="data count-table">
      <thead>
        <tr>
          <th>n</th>
          {COUNT_TITLES.map((title) => (
            <th key={title} className="number">
              {title}
            </th>
          ))}
          {RANKED_MEASURES.map((name) => (
            <th key={name} className="best" data-priority={MEASURES[name].priority}>
              {bestTitle(name)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {orders.map((n, i) => {
          const row = rows.at(i);
          return (
            <tr key={n} className={n === current.n ? 'here' : undefined}>
              <th scope="row">{n}</th>
              {row && 'tried' in row ? (
                <Cells count={row} current={current} lengths={lengths} />
              ) : (
                <td
                  className="muted small"
                  colSpan={COUNT_TITLES.length + RANKED_MEASURES.length}
                  title={row?.missing}
                >
                  {row ? 'no members' : 'not tried yet'}
                </td>
              )}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
