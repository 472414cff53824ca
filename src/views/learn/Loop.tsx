import { RotateCcw, RotateCw } from 'lucide-react';
import { useRef, type CSSProperties, type PointerEvent, type ReactNode } from 'react';
import { rotateLeft, type Bits } from '../../core/words/bits.ts';
import { TURN } from '../../layout/geometry.ts';
import { Labelled } from '../shared/Labelled.tsx';

interface Props {
  bits: Bits;
  /** How many places it has been turned anticlockwise. */
  turn?: number;
  /** Given this, dragging turns it. */
  onTurn?: (turn: number) => void;
  /** How many beads a fixed frame covers, clockwise from `frameFrom` places after the top. */
  framed?: number;
  frameFrom?: number;
  /** Given this, each bead is a button. */
  onFlip?: (place: number) => void;
  /** What stands in the middle. */
  children?: ReactNode;
}

const RADIUS = 39;

/** A loop of bits, read clockwise. */
export function Loop({
  bits,
  turn = 0,
  onTurn,
  framed = 0,
  frameFrom = 0,
  onFlip,
  children,
}: Props): ReactNode {
  const degrees = 360 / bits.length;
  const held = useRef<number>(undefined);

  function onDrag(event: PointerEvent<HTMLElement>): void {
    const { left, top, width } = event.currentTarget.getBoundingClientRect();
    const place =
      (bits.length *
        Math.atan2(event.clientY - top - width / 2, event.clientX - left - width / 2)) /
      TURN;
    if (event.type === 'pointerdown') {
      event.currentTarget.setPointerCapture(event.pointerId);
      held.current = place;
    }
    if (event.buttons === 0 || held.current === undefined) return;
    // The short way round, since the angle jumps by a whole turn on the left.
    const moved = Math.round(
      ((place - held.current + 1.5 * bits.length) % bits.length) - bits.length / 2,
    );
    held.current = (held.current + moved) % bits.length;
    if (moved !== 0) onTurn?.(turn - moved);
  }

  const Bead = onFlip ? 'button' : 'span';
  return (
    <div
      className="loop"
      data-turns={onTurn !== undefined}
      {...(onTurn && { onPointerDown: onDrag, onPointerMove: onDrag })}
    >
      <svg viewBox="-50 -50 100 100" aria-hidden>
        {framed > 0 && (
          <circle
            className="frame"
            r={RADIUS}
            pathLength={bits.length}
            strokeDasharray={`${Math.max(0.001, framed - 1)} ${bits.length}`}
            transform={`rotate(${frameFrom * degrees - 90})`}
          />
        )}
        <circle r={RADIUS} />
      </svg>
      {[...bits].map((bit, place) => (
        <Bead
          key={place}
          className="bead bits"
          data-bit={bit}
          style={{ '--angle': `${(place - turn) * degrees}deg` } as CSSProperties}
          {...(onFlip
            ? { 'aria-label': `Bit ${place + 1}: ${bit}`, onClick: () => onFlip(place) }
            : { 'aria-hidden': true })}
        >
          {bit}
        </Bead>
      ))}
      <div className="middle">{children}</div>
    </div>
  );
}

export function turned(bits: Bits, turn: number): Bits {
  return rotateLeft(bits, ((turn % bits.length) + bits.length) % bits.length);
}

export function TurnButtons({
  turn,
  onTurn,
}: {
  turn: number;
  onTurn: (turn: number) => void;
}): ReactNode {
  return (
    <>
      <button onClick={() => onTurn(turn + 1)}>
        <Labelled icon={RotateCcw} text="Turn left" />
      </button>
      <button onClick={() => onTurn(turn - 1)}>
        <Labelled icon={RotateCw} text="Turn right" />
      </button>
    </>
  );
}
