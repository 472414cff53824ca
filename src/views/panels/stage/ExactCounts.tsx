import type { ReactNode } from 'react';
import { linearLockUp } from '../../../core/registers/maximal.ts';
import type { Feedback } from '../../../core/registers/feedback.ts';
import { findRule } from '../../../core/rules/catalogue.ts';
import { feedbackOf } from '../../../core/settings/settings.ts';
import type { Notation } from '../../../core/text/notation.ts';
import { useSettings } from '../../../state/settings.ts';
import { LargeCount } from '../../notation/LargeCount.tsx';
import { Maths } from '../../notation/Maths.tsx';

/** The counts that are known without running through the states. */
function knownCycles(feedback: Feedback): [Notation, bigint][] {
  const { n, terms, kinds, shortCycles } = feedback;
  if (shortCycles) return kinds.map((kind) => [`${kind} cycles`, shortCycles.count(kind)]);
  return linearLockUp(n, terms) ? [['Cycles of this maximal register', 2n]] : [];
}

export function ExactCounts(): ReactNode {
  const settings = useSettings();
  const { n } = settings;
  const { parameter, symbol } = findRule(settings.rule);
  const cycles = knownCycles(feedbackOf(settings));
  const rows: [Notation, bigint][] = [['States, and bits in a period', 1n << BigInt(n)], ...cycles];
  if (cycles.length > 0)
    rows.push(['Swaps in a tree', cycles.reduce((sum, [, count]) => sum + count, -1n)]);
  if (parameter.form !== 'none' && !parameter.isUnbounded)
    rows.push([`Values of ${parameter.symbol} for ${symbol}`, parameter.count(n)]);
  return (
    <div role="group" aria-label="Exact counts">
      <dl className="facts">
        {rows.map(([name, count]) => (
          <div key={name}>
            <dt>
              <Maths>{name}</Maths>
            </dt>
            <dd>
              <LargeCount count={count} />
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
