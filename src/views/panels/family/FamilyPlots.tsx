import { extent, least } from 'd3';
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
import { batch, circle, traceCircle } from '../../drawing/shapes.ts';
import { Maths } from '../../notation/Maths.tsx';
import { MEASURE_COLUMNS } from './columns.ts';

/** An axis rounds larger numbers, so its ticks would all read the same. */
const LARGEST_K_ON_AXIS = 100_000n;

const OWN: Paint = { stroke: 'ink', width: 2 };
const POINTED: Paint = { stroke: 'ink', width: 1.2, dash: [2, 2] };

function describeValues(row: FamilyRow): string {
  const known = MEASURE_COLUMNS.filter(({ key }) => !Number.isNaN(row[key]));
  return `${known.map(({ key, title }) => `${title.toLowerCase()} ${formatCount(row[key])}`).join(', ')}.`;
}

interface Props {
  rows: FamilyRow[];
  /** How many rows there will be. */
  total: number;
  current: Settings;
  isByK: boolean;
}

/** Each measure across the family. A click selects the nearest member, and a button then loads it. */
export function FamilyPlots({ rows, total, current, ...props }: Props): ReactNode {
  const own = rows.findIndex((row) => sameSettings(row.settings, current));
  const [pointed, setPointed] = useState<Settings>();
  const pointedAt = rows.findIndex((row) => pointed && sameSettings(row.settings, pointed));
  const isByK = props.isByK && rows.length > 0 && rows.at(-1)!.settings.k < LARGEST_K_ON_AXIS;
  const places = rows.map((row, i) => (isByK ? Number(row.settings.k) : i + 1));
  const [first, last] = isByK ? [places[0], places.at(-1)!] : [1, total];

  return (
    <>
      <div className="charts">
        {MEASURE_COLUMNS.map(({ key, title }) => {
          const values = rows.map((row) => row[key]);
          const [low = 0, high = 0] = extent(values);
          const dot = (i: number, x: Scale, y: Scale): Point => ({
            x: x(places[i]),
            y: y(values[i]),
          });
          const plot: Plot = {
            id: key,
            title,
            across: isByK ? 'k' : 'member',
            xDomain: [first - 0.5, last + 0.5],
            yDomain: [low - 1, high + 1],
            draw: (x, y) => [
              ...batch(
                [...values.keys()].filter((i) => !Number.isNaN(values[i])),
                { fill: 'muted', opacity: 0.7 },
                (pen, i) => traceCircle(pen, dot(i, x, y), total > 100 ? 1.5 : 3),
              ),
              ...[pointedAt, own].flatMap((i) =>
                i < 0 || Number.isNaN(values[i])
                  ? []
                  : circle(dot(i, x, y), 6, i === own ? OWN : POINTED),
              ),
            ],
          };
          function point(at: Point, x: Scale, y: Scale): void {
            const nearest = least(values.keys(), (i) => distance(dot(i, x, y), at));
            if (nearest !== undefined) setPointed(rows[nearest].settings);
          }
          return <Chart key={key} plot={plot} onPick={point} />;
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
