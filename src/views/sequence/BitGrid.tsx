import { range } from 'd3';
import { useRef, type MouseEvent, type ReactNode } from 'react';
import { conjugate } from '../../core/bits.ts';
import { cycleName, kindOfCycle } from '../../core/cycles.ts';
import type { Joining } from '../../core/joining.ts';
import { formatCount, unicodeText } from '../../core/notation.ts';
import { useCurrentJoin } from '../../state/playback.ts';
import { selectState, useSelection } from '../../state/selection.ts';
import { useRem } from '../shared/use-rem.ts';
import { useRows } from '../shared/use-rows.ts';
import { useSize } from '../shared/use-size.ts';

const NARROWEST_BIT_REM = 0.58;
/** Up to this many bits, each run of bits from one cycle carries the cycle's name. */
const NAMED_LENGTH = 64;

/** The sequence in rows. Each bit takes the colour of the cycle whose state starts there. */
export function BitGrid({ joining }: { joining: Joining }): ReactNode {
  const { bits, cycles, tree, stateAt, positionOf } = joining;
  const scroller = useRef<HTMLDivElement>(null);
  const widthRem = useSize(scroller).width / useRem();
  const join = useCurrentJoin();
  const selection = useSelection();

  const isNamed = bits.length <= NAMED_LENGTH;
  const fitting = Math.max(8, widthRem / (isNamed ? 1.1 : NARROWEST_BIT_REM) - (isNamed ? 0 : 7));
  const columns = Math.min(bits.length, 2 ** Math.floor(Math.log2(fitting)));
  const pair =
    join < 0 ? [] : [tree.stateInChild[join], conjugate(tree.stateInChild[join], cycles.n)];
  const selected = selection.state === undefined ? undefined : positionOf[selection.state];
  const { rows, length } = useRows(scroller, {
    count: bits.length / columns,
    size: isNamed ? 2.625 : 1.375,
    reveal: selected === undefined ? -1 : Math.floor(selected / columns),
  });
  const cycleAt = (position: number): number => cycles.cycleOfState[stateAt[position]];

  function renderBit(position: number): ReactNode {
    const cycle = cycleAt(position);
    const startsRun = position % columns === 0 || cycle !== cycleAt(position - 1);
    const inWindow =
      selected !== undefined && ((position - selected) & (bits.length - 1)) < cycles.n;
    const classes = [
      kindOfCycle(cycles, cycle),
      startsRun && 'run-start',
      pair.includes(stateAt[position]) && 'swapping',
      selected === undefined ? cycle === selection.cycle && 'picked' : inWindow && 'picked',
    ];
    return (
      <span
        key={position % columns}
        className={classes.filter(Boolean).join(' ')}
        data-position={position}
        data-name={isNamed && startsRun ? unicodeText(cycleName(cycles, cycle)) : undefined}
      >
        {bits[position]}
      </span>
    );
  }

  function onClick({ target }: MouseEvent): void {
    const { position } = (target as HTMLElement).dataset;
    if (position !== undefined) selectState(stateAt[Number(position)]);
  }

  return (
    <div
      ref={scroller}
      className={`bit-grid bits of-result ${isNamed ? 'named' : 'numbered'}`}
      role="group"
      aria-label="Bits"
      tabIndex={0}
      onClick={onClick}
    >
      <div style={{ height: length }}>
        {rows.map(({ index, start, size }, slot) => (
          <p
            key={slot}
            style={{ top: start, height: size }}
            data-first={formatCount(index * columns)}
          >
            {range(index * columns, (index + 1) * columns).map(renderBit)}
          </p>
        ))}
      </div>
    </div>
  );
}
