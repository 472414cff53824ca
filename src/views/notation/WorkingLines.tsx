import type { ReactNode } from 'react';
import type { Working } from '../../core/rules/rule.ts';
import { abridge } from '../../core/text/notation.ts';
import { Explained } from './Explained.tsx';

/** Shows the steps of a rule's test on one label. */
export function WorkingLines({ working }: { working: Working }): ReactNode {
  return (
    <dl className="working">
      {working.lines.map(({ name, bits, remark }, i) => {
        // If a line is about the same string as the line before, its name and bits are not shown again.
        const repeats = i > 0 && working.lines[i - 1].name === name;
        return (
          <div key={i}>
            <dt className={repeats ? 'repeated' : undefined}>
              {!repeats && <Explained>{name}</Explained>}
            </dt>
            <dd>
              {!repeats && <b className="bits">{abridge(bits)}</b>}{' '}
              <span className="muted">
                <Explained>{remark}</Explained>
              </span>
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
