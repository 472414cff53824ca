import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { FamilyCount } from '../../../core/family/count.ts';
import { memberOf } from '../../../core/family/members.ts';
import { DEFAULT_SURVEY_ORDER, MIN_ORDER } from '../../../core/limits.ts';
import type { MissingRow } from '../../../core/registers/register.ts';
import { findRule } from '../../../core/rules/catalogue.ts';
import { PSI } from '../../../core/rules/classes.ts';
import { endsOf } from '../../../core/rules/parameters/range-text.ts';
import { describeRegister } from '../../../core/settings/describe.ts';
import { sameSettings, type Settings } from '../../../core/settings/settings.ts';
import { familySurveyCsv } from '../../../core/survey/family-rows.ts';
import { summariseFamily } from '../../../core/survey/family-summary.ts';
import { ruleAcross } from '../../../core/survey/orders.ts';
import { SavePlots } from '../../dialogs/save/SavePlots.tsx';
import { SaveTable } from '../../dialogs/save/SaveTable.tsx';
import { Chart } from '../../drawing/Chart.tsx';
import { LegendList } from '../../drawing/LegendList.tsx';
import { legendOfPlot } from '../../drawing/plot.ts';
import { ClassSize } from '../../notation/ClassSize.tsx';
import { Maths } from '../../notation/Maths.tsx';
import { DialogButton } from '../../ui/DialogButton.tsx';
import { Problem } from '../../ui/Problem.tsx';
import { Progress } from '../../ui/Progress.tsx';
import { useSurvey } from '../../use-survey.ts';
import { countPlot } from './count-plot.ts';
import { CountTable, countsTable } from './CountTable.tsx';
import './family-across.css';

const unbroken = (text: string): string => text.replace(/ ([=−]) /g, '\u00a0$1\u00a0');

type Entry = Settings | MissingRow;

/** The family at each n, with k and the picks left out. A register or a tree that fits only one n has only that row. */
function entriesOf(settings: Settings): Entry[] {
  const { n, rule } = settings;
  const base = memberOf(settings, rule, findRule(rule).parameter.first);
  const all = ruleAcross(base, { from: MIN_ORDER, to: Math.max(n, DEFAULT_SURVEY_ORDER) });
  const existing = all.filter((each) => 'rule' in each);
  return existing.length === 1 ? existing : all;
}

const isSameEntry = (a: Entry, b: Entry): boolean =>
  'rule' in a && 'rule' in b ? sameSettings(a, b) : JSON.stringify(a) === JSON.stringify(b);

/** Stays the same object while the family does, so that loading a member does not start the count again. */
function useEntries(settings: Settings): { items: Entry[] } {
  const items = entriesOf(settings);
  const [input, setInput] = useState({ items });
  const isCovered =
    items.length <= input.items.length &&
    items.every((each, i) => isSameEntry(each, input.items[i]));
  if (!isCovered) setInput({ items });
  return input;
}

interface SaveProps {
  settings: Settings;
  counts: FamilyCount[];
  isUnfinished: boolean;
}

function SaveCounts({ settings, counts, isUnfinished }: SaveProps): ReactNode {
  const stem = `debruijn-${settings.rule}-family-across-n`;
  const { rule, register, ks } = settings;
  const name = `${findRule(rule).symbol}${register ? ` on ${describeRegister(settings)}` : ''}`;
  const title = `The family of ${name}${ks ? `, k from ${endsOf(ks).join(' to ')}` : ''}`;
  return (
    <SavePlots plots={[countPlot(counts, counts, name)]} {...{ stem, title, isUnfinished }}>
      <SaveTable
        title="The table, with a line for each n"
        stem={stem}
        tables={() => [countsTable(counts, title)]}
        csv={() => familySurveyCsv(counts)}
      />
    </SavePlots>
  );
}

/** The whole family, counted at each n. */
export function FamilyAcross({ settings }: { settings: Settings }): ReactNode {
  const input = useEntries(settings);
  const { rows, job } = useSurvey('surveyFamily', input, { nameOf: ({ n }) => `n = ${n}` });
  const counts = rows.filter((row) => 'tried' in row);
  const missing = rows.filter((row) => 'missing' in row);
  const plot = countPlot(counts, input.items, 'this family', settings.n);
  const [finding, ...details] = counts.length > 0 ? summariseFamily(counts).map(unbroken) : [];
  if (!job && counts.length === 0)
    return (
      <div className="family">
        <Problem>{missing.find(({ n }) => n >= settings.n)?.missing}</Problem>
      </div>
    );
  return (
    <div className="family across" tabIndex={0} role="group" aria-label="The family across n">
      <div className="row family-bar">
        <p>
          <b>
            <Maths>{finding ?? 'Counting the family at each n…'}</Maths>
          </b>
        </p>
        <Progress job={job} />
        <DialogButton
          icon={Download}
          label="Save"
          title="Save the counts"
          isRefused={counts.length === 0}
        >
          {() => (
            <SaveCounts settings={settings} counts={counts} isUnfinished={job !== undefined} />
          )}
        </DialogButton>
      </div>
      {missing.length > 0 && (
        <p className="note">
          No members at n = {missing.map(({ n }) => n).join(', ')}. {missing[0].missing}
        </p>
      )}
      <div className="counts">
        <CountTable orders={input.items.map(({ n }) => n)} rows={rows} current={settings} />
        <div className="stack">
          <Chart plot={plot} />
          <LegendList items={legendOfPlot(plot)} />
          <p className="muted small">
            <Maths>{details.join(' ')}</Maths> <ClassSize ruleClass={PSI} n={settings.n} />
          </p>
        </div>
      </div>
    </div>
  );
}
