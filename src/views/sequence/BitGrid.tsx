import { range } from 'd3';
import { useRef, type MouseEvent, type ReactNode } from 'react';
import { cycleName, kindOfCycle } from '../../core/cycles.ts';
import { pairOf, type Joining } from '../../core/joining.ts';
import { formatCount, unicodeText } from '../../core/notation.ts';
import { walkPlayer } from '../../state/playback.ts';
import { useProgress } from '../../state/progress.ts';
import { useSelection } from '../../state/selection.ts';
import { visitState } from '../../state/walk.ts';
import { useRem } from '../shared/use-rem.ts';
import { useRows } from '../shared/use-rows.ts';
import { useSize } from '../shared/use-size.ts';

const NARROWEST_BIT_REM = 0.58;
/** Up to this many bits, each run of bits from one cycle carries the cycle's name. */
const NAMED_LENGTH = 64;

/** The sequence in rows. Each bit takes the colour of the cycle whose state starts there. */
export function BitGrid({ joining }: { joining: Joining }): ReactNode {
  const { bits, cycles, stateAt, positionOf } = joining;
  const scroller = useRef<HTMLDivElement>(null);
  const widthRem = useSize(scroller).width / useRem();
  const { join, state: walked } = useProgress();
  const written = walkPlayer.use((player) => player.step);
  const selection = useSelection();

  const isNamed = bits.length <= NAMED_LENGTH;
  const fitting = Math.max(8, widthRem / (isNamed ? 1.1 : NARROWEST_BIT_REM) - (isNamed ? 0 : 7));
  const columns = Math.min(bits.length, 2 ** Math.floor(Math.log2(fitting)));
  const pair = walked === undefined ? pairOf(joining, join) : [];
  const marked = walked ?? selection.state;
  const selected = marked === undefined ? undefined : positionOf[marked];
  const { rows, length } = useRows(scroller, {
    count: bits.length / columns,
    size: isNamed ? 2.625 : 1.375,
    reveal: selected === undefined ? -1 : Math.floor(selected / columns),
  });
  const cycleAt = (position: number): number => cycles.cycleOfState[stateAt[position]];

  function renderBit(position: number): ReactNode {
    const cycle = cycleAt(position);
    const startsRun = position % columns === 0 || cycle !== cycleAt(position - 1);
    const ahead = selected === undefined ? Infinity : (position - selected) & (bits.length - 1);
    const inWindow = ahead < cycles.n;
    const classes = [
      kindOfCycle(cycles, cycle),
      startsRun && 'run-start',
      pair.includes(stateAt[position]) && 'swapping',
      inWindow && (walked === undefined ? 'picked' : 'walked'),
      selection.state === undefined && cycle === selection.cycle && 'picked',
      walked !== undefined && !inWindow && ahead < bits.length - written && 'unwritten',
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
    if (position !== undefined) visitState(stateAt[Number(position)]);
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
