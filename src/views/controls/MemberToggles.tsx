import { useRef, type ReactNode } from 'react';
import { memberBit } from '../../core/parameters/band-set.ts';
import { useRows } from '../shared/use-rows.ts';

interface Props {
  n: number;
  k: bigint;
  onChange: (k: bigint) => void;
}

/** A toggle for each possible member of K: 1 to n − 2, and n. The two ends are always in. */
export function MemberToggles({ n, k, onChange }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const size = n < 100 ? 1.625 : 2.5;
  const { rows, length } = useRows(scroller, { count: n - 1, size, horizontal: true });
  return (
    <div ref={scroller} className="member-toggles" role="group" aria-label="Members">
      <div style={{ width: length }}>
        {rows.map(({ index, start, size: width }) => {
          const member = index === n - 2 ? n : index + 1;
          const isFixed = member === 1 || member === n;
          return (
            <button
              key={member}
              style={{ left: start, width: width - 2 }}
              disabled={isFixed}
              title={isFixed ? `K always holds 1 and ${n}` : undefined}
              aria-pressed={isFixed || (k & memberBit(member)) !== 0n}
              onClick={() => onChange(k ^ memberBit(member))}
            >
              {member}
            </button>
          );
        })}
      </div>
    </div>
  );
}
