import { CircleCheck, CircleX } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import {
  describeFindings,
  describeSeveral,
  headline,
  mirrorsToMention,
} from '../../../core/check/describe.ts';
import type { CheckReport, Verdict } from '../../../core/check/report.ts';
import { describeSettings } from '../../../core/settings/describe.ts';
import { parseSettings, type Settings } from '../../../core/settings/settings.ts';
import { formatCount } from '../../../core/text/notation.ts';
import { Maths } from '../../notation/Maths.tsx';

type Load = (settings: Settings) => void;

/** With more sequences than this, the faulty ones are listed first and the list gets a "Show more" button. */
const PAGE = 50;

function Headline({ isGood, children }: { isGood: boolean; children: string }): ReactNode {
  return (
    <p className={isGood ? 'verdict' : 'verdict failed'}>
      {isGood ? <CircleCheck /> : <CircleX />}
      {children}
    </p>
  );
}

function Facts({ verdict, onLoad }: { verdict: Verdict; onLoad: Load }): ReactNode {
  const makers =
    verdict.deBruijn && verdict.alphabet === 2
      ? [{ title: 'Made by', rules: verdict.rules }, ...mirrorsToMention(verdict)]
      : [];
  return (
    <dl className="facts">
      {[['Read as', verdict.readAs], ...(verdict.deBruijn ? describeFindings(verdict) : [])].map(
        ([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ),
      )}
      {makers.map(({ title, rules }) => (
        <div key={title}>
          <dt>{title}</dt>
          <dd className="row">
            {rules.length === 0 && 'no named rule'}
            {rules
              .map((rule) => parseSettings({ ...rule, n: String(rule.n) }))
              .map((settings, i) => (
                <button key={i} onClick={() => onLoad(settings)}>
                  <Maths>{`Load ${describeSettings(settings)}`}</Maths>
                </button>
              ))}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Several({ report, onLoad }: { report: CheckReport; onLoad: Load }): ReactNode {
  const { sequences } = report;
  const [shown, setShown] = useState(PAGE);
  const order = [...sequences.keys()];
  if (order.length > PAGE)
    order.sort((a, b) => Number(sequences[a].deBruijn) - Number(sequences[b].deBruijn));
  return (
    <>
      <Headline isGood={report.deBruijn}>{describeSeveral(sequences)}</Headline>
      <p className="muted">Read as {report.readAs}.</p>
      <div>
        {order.slice(0, shown).map((i) => (
          <details key={i} className={sequences[i].deBruijn ? undefined : 'faulty'}>
            <summary>
              {i + 1}. {headline(sequences[i])}
            </summary>
            <Facts verdict={sequences[i]} onLoad={onLoad} />
          </details>
        ))}
      </div>
      {shown < order.length && (
        <button onClick={() => setShown(shown + 10 * PAGE)}>
          Show more: {formatCount(order.length - shown)} are left
        </button>
      )}
    </>
  );
}

export function Findings({ report, onLoad }: { report: CheckReport; onLoad: Load }): ReactNode {
  if (report.sequences.length > 1) return <Several report={report} onLoad={onLoad} />;
  return (
    <>
      <Headline isGood={report.deBruijn}>
        {report.deBruijn ? headline(report) : 'Not de Bruijn'}
      </Headline>
      {!report.deBruijn && <p className="reason">{report.reason}</p>}
      <Facts verdict={report} onLoad={onLoad} />
    </>
  );
}
