import { range } from 'd3';
import { useRef, type ReactNode } from 'react';
import { memberBit } from '../../../core/rules/parameters/band-set.ts';
import { useRows } from '../../ui/use-rows.ts';

interface Props {
  n: number;
  k: bigint;
  onChange: (k: bigint) => void;
}

const COLUMNS = 6;

/** A toggle for each possible member of K: 1 to n − 2, and n. K always contains 1 and n. */
export default function MemberToggles({ n, k, onChange }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const { rows, length } = useRows(scroller, { count: Math.ceil((n - 1) / COLUMNS), size: 2.125 });

  function toggle(place: number): ReactNode {
    const member = place === n - 2 ? n : place + 1;
    const isFixed = member === 1 || member === n;
    return (
      <button
        key={member}
        disabled={isFixed}
        title={isFixed ? `K always holds 1 and ${n}` : undefined}
        aria-pressed={isFixed || (k & memberBit(member)) !== 0n}
        onClick={() => onChange(k ^ memberBit(member))}
      >
        {member}
      </button>
    );
  }

  return (
    <div ref={scroller} className="member-toggles" role="group" aria-label="Members">
      <div style={{ height: length }}>
        {rows.map(({ index, start }) => (
          <div key={index} style={{ top: start }}>
            {range(index * COLUMNS, Math.min(n - 1, (index + 1) * COLUMNS)).map(toggle)}
          </div>
        ))}
      </div>
    </div>
  );
}
