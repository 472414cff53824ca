import type { ReactNode } from 'react';
import { findRule } from '../../core/rules/catalogue.ts';
import { withOrder } from '../../core/settings/changes.ts';
import { registerOf } from '../../core/settings/settings.ts';
import { MAX_PICTURE_ORDER } from '../../core/text/limits.ts';
import type { Notation } from '../../core/text/notation.ts';
import { changeOrderOrRule } from '../../state/order-or-rule.ts';
import { useSettings } from '../../state/settings.ts';
import { LargeCount } from '../shared/LargeCount.tsx';
import { Maths } from '../shared/Maths.tsx';

/** Takes the picture's place where there are too many cycles to draw: exact counts. */
export function BeyondPictures(): ReactNode {
  const settings = useSettings();
  const { n } = settings;
  const { parameter, symbol } = findRule(settings.rule);
  const { kinds, theory } = registerOf(settings);
  const cycles = theory
    ? kinds.map((kind): [Notation, bigint] => [`${kind} cycles`, theory.count(n, kind)])
    : [];
  const rows: [Notation, bigint][] = [['States, and bits in a period', 1n << BigInt(n)], ...cycles];
  if (theory) rows.push(['Swapped pairs', cycles.reduce((sum, [, count]) => sum + count, -1n)]);
  if (parameter.form !== 'none')
    rows.push([`Values of ${parameter.symbol} for ${symbol}`, parameter.count(n)]);
  return (
    <div className="reading stack" tabIndex={0} role="group" aria-label="Exact counts">
      <h2>Too many cycles to draw, but not to count</h2>
      <p className="muted">
        Pictures end at n = {MAX_PICTURE_ORDER}. The rule needs no picture: press Play to walk from
        any state, or export any stretch.
      </p>
      <div className="row">
        <button onClick={() => changeOrderOrRule(withOrder(settings, MAX_PICTURE_ORDER))}>
          Go to n = {MAX_PICTURE_ORDER}
        </button>
      </div>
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
