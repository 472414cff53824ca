import { CircleCheck, CircleX } from 'lucide-react';
import type { ReactNode } from 'react';
import { describeFindings, headline } from '../../core/check/describe.ts';
import type { CheckReport } from '../../core/check/report.ts';
import { describeSettings, parseSettings, type Settings } from '../../core/settings.ts';
import { Maths } from '../shared/Maths.tsx';

export function Findings({
  report,
  onLoad,
}: {
  report: CheckReport;
  onLoad: (settings: Settings) => void;
}): ReactNode {
  const rules = report.deBruijn
    ? report.rules.map((rule) => parseSettings({ ...rule, n: String(rule.n) }))
    : [];
  return (
    <>
      <p className={report.deBruijn ? 'verdict' : 'verdict failed'}>
        {report.deBruijn ? <CircleCheck /> : <CircleX />}
        {headline(report)}
      </p>
      <dl className="facts">
        {[['Read as', report.readAs], ...(report.deBruijn ? describeFindings(report) : [])].map(
          ([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ),
        )}
        {report.deBruijn && (
          <div>
            <dt>Made by</dt>
            <dd className="row">
              {rules.length === 0 && 'no named rule'}
              {rules.map((settings) => (
                <button key={settings.rule} onClick={() => onLoad(settings)}>
                  <Maths>{`Load ${describeSettings(settings)}`}</Maths>
                </button>
              ))}
            </dd>
          </div>
        )}
      </dl>
    </>
  );
}
