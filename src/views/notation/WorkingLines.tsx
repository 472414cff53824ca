import type { ReactNode } from 'react';
import type { Working } from '../../core/rules/rule.ts';
import { abridge } from '../../core/text/notation.ts';
import { Explained } from './Explained.tsx';

/** A rule's test, worked on one label. */
export function WorkingLines({ working }: { working: Working }): ReactNode {
  return (
    <dl className="working">
      {working.lines.map(({ name, bits, remark }, i) => {
        // A line that goes on about the same string does not repeat it.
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
