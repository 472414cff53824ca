import { least } from 'd3';
import { useState, type ReactNode } from 'react';
import type { FamilyRow } from '../../../core/family/row.ts';
import { describeRule } from '../../../core/settings/describe.ts';
import { sameSettings, type Settings } from '../../../core/settings/settings.ts';
import { formatCount } from '../../../core/text/notation.ts';
import { distance, type Point } from '../../../layout/geometry.ts';
import { loadSettings } from '../../../state/actions/settings.ts';
import { Chart } from '../../drawing/Chart.tsx';
import type { Paint } from '../../drawing/marks.ts';
import type { Plot, Scale } from '../../drawing/plot.ts';
import { Readout } from '../../drawing/Readout.tsx';
import { circle } from '../../drawing/shapes.ts';
import { Maths } from '../../notation/Maths.tsx';
import { MEASURE_COLUMNS } from './columns.ts';
import type { MemberPlot } from './member-plots.ts';

const OWN: Paint = { stroke: 'ink', width: 2 };
const POINTED: Paint = { stroke: 'ink', width: 1.2, dash: [2, 2] };

function describeValues(row: FamilyRow): string {
  const known = MEASURE_COLUMNS.filter(({ key }) => !Number.isNaN(row[key]));
  return `${known.map(({ key, title }) => `${title.toLowerCase()} ${formatCount(row[key])}`).join(', ')}.`;
}

interface Props {
  rows: FamilyRow[];
  plots: MemberPlot[];
  current: Settings;
}

/** A click selects the nearest member, and a button then loads it. */
export function FamilyPlots({ rows, plots, current }: Props): ReactNode {
  const own = rows.findIndex((row) => sameSettings(row.settings, current));
  const [pointed, setPointed] = useState<Settings>();
  const pointedAt = rows.findIndex((row) => pointed && sameSettings(row.settings, pointed));
  return (
    <>
      <div className="charts">
        {plots.map(({ values, ...plot }) => {
          const dot = (i: number, x: Scale, y: Scale): Point => ({
            x: x(values[i][0]),
            y: y(values[i][1]),
          });
          const pointers: Plot['pointers'] = (x, y) =>
            [pointedAt, own]
              .filter((i) => i >= 0 && !Number.isNaN(values[i][1]))
              .map((i) => circle(dot(i, x, y), 6, i === own ? OWN : POINTED));
          function point(at: Point, x: Scale, y: Scale): void {
            const nearest = least(values.keys(), (i) => distance(dot(i, x, y), at));
            if (nearest !== undefined) setPointed(rows[nearest].settings);
          }
          return <Chart key={plot.id} plot={{ ...plot, pointers }} onPick={point} />;
        })}
      </div>
      {pointedAt >= 0 && (
        <Readout
          subject={<Maths>{`${describeRule(pointed!)}:`}</Maths>}
          action={pointedAt === own ? undefined : 'Load it'}
          onAct={() => loadSettings(pointed!)}
        >
          {describeValues(rows[pointedAt])}
        </Readout>
      )}
    </>
  );
}
