import { ChevronDown, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FamilyRange } from '../../../core/family/range.ts';
import { isWithin, lastOf } from '../../../core/rules/parameters/parameter.ts';
import { formatRounded } from '../../../core/text/notation.ts';
import { Maths } from '../../notation/Maths.tsx';
import { lazyView } from '../../ui/lazy-view.tsx';
import { Popover } from '../../ui/Popover.tsx';

const RangeForm = lazyView(() => import('./RangeForm.tsx'));

interface Props {
  k: bigint;
  range?: FamilyRange;
  /** Why there is no range at this n. */
  problem?: string;
}

/** A button that shows a formula's range of k at this n, and opens the form in which it is written. */
export function RangeControl({ k, range, problem }: Props): ReactNode {
  if (range?.kind === 'unused') return <p className="hint k-unused">not used</p>;
  const isWritten = range?.kind === 'written';
  const isOutside = isWritten && !isWithin(range, k);
  const text = isWritten
    ? `${isOutside ? 'outside ' : ''}${formatRounded(range.first)} to ${formatRounded(lastOf(range))}`
    : 'Range';
  const face = (
    <>
      {(problem ?? isOutside) && <TriangleAlert />}
      <span className="abridged">
        <Maths>{text}</Maths>
      </span>
      <ChevronDown />
    </>
  );
  return (
    <Popover
      className="range-button"
      label="The range of k"
      aria-label="Range of k"
      title={problem ?? 'Set the range of k'}
      face={face}
    >
      {() => <RangeForm range={range} problem={problem} />}
    </Popover>
  );
}
