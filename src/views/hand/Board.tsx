import { useRef, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import type { Swapped } from '../../core/edits/by-hand.ts';
import { counted } from '../../core/text/notation.ts';
import { viewportOf } from '../../layout/camera.ts';
import { pickBead } from '../picture/beads.ts';
import '../picture/picture.css';
import { SvgMarks } from '../picture/SvgMarks.tsx';
import { useCamera } from '../picture/use-camera.ts';
import { useGestures } from '../picture/use-gestures.ts';
import { Maths } from '../shared/Maths.tsx';
import { usePane } from '../shared/use-pane.ts';
import { boardMarks, type Emphasis } from './board-marks.ts';
import './hand.css';
import { useBoardLayout } from './use-board-layout.ts';

interface Props extends Partial<Emphasis> {
  swapped: Swapped;
  /** Without this, the board is only looked at. */
  onChoose?: (state: number) => void;
  /** What to say under the board, given the state that is pointed at. */
  hint?: (state: number | undefined) => string;
}

/** A finger covers several beads, so the nearest is taken from this far away. */
const REACH = 22;

/** Where an arrow key leads: along the ring, or to another. */
function stateAfter(
  key: string,
  { rings, ringOf, next }: Swapped,
  state: number,
): number | undefined {
  const ring = (step: number): number => rings.at((ringOf[state] + step) % rings.length)![0];
  return {
    ArrowRight: next[state],
    ArrowLeft: next.indexOf(state),
    ArrowDown: ring(1),
    ArrowUp: ring(-1),
  }[key];
}

/** The cycles that some swaps leave, as rings that lie apart. */
export function Board({
  swapped,
  onChoose,
  hint,
  marksConjugate = true,
  ...emphasis
}: Props): ReactNode {
  const surface = useRef<HTMLDivElement>(null);
  const { size, toUnits, pointOf } = usePane(surface);
  const aspect =
    size.height > 0 ? Math.max(0.3, Math.round((10 * size.width) / size.height) / 10) : 1;
  const { layout, isMoving } = useBoardLayout(swapped.rings, aspect);
  const framing = { bounds: layout.bounds, readableScale: 1.05, margin: 4 };
  const control = useCamera(framing, size);
  const view = viewportOf(framing, control.camera, size);
  useGestures(
    surface,
    ({ from, to, factor }) => control.move({ from: toUnits(from), to: toUnits(to), factor }),
    !control.isFitted,
  );

  const [chosen, setPointed] = useState<number>();
  const pointed = chosen !== undefined && chosen < swapped.next.length ? chosen : undefined;
  const beadAt = (event: MouseEvent): number | undefined =>
    pickBead({ centres: layout.beads }, view, pointOf(event), REACH)?.state;

  function onKeyDown(event: KeyboardEvent): void {
    const first = emphasis.suggested ?? 0;
    const moved = stateAfter(event.key, swapped, pointed ?? first);
    if (moved !== undefined) setPointed(pointed === undefined ? first : moved);
    else if (event.key === 'Enter' || event.key === ' ') onChoose?.(pointed ?? first);
    else return;
    event.preventDefault();
  }

  function onClick(event: MouseEvent): void {
    const state = beadAt(event);
    // The bead is about to move from under the pointer.
    setPointed(undefined);
    if (state !== undefined) onChoose?.(state);
  }

  const marks = boardMarks(
    swapped,
    layout,
    view,
    { ...emphasis, marksConjugate, state: pointed ?? emphasis.state },
    isMoving,
  );
  const description = `${counted(swapped.rings.length, 'ring')} of beads`;
  return (
    <>
      <div
        ref={surface}
        className="surface board"
        data-fitted={control.isFitted}
        data-moving={isMoving}
        {...(onChoose
          ? {
              role: 'application',
              'aria-label': `${description}. The arrow keys move from bead to bead, and Enter chooses one.`,
              tabIndex: 0,
              onKeyDown,
              onClick,
              onBlur: () => setPointed(undefined),
              onPointerLeave: () => setPointed(undefined),
              onPointerMove: (event) => setPointed(event.buttons === 0 ? beadAt(event) : undefined),
              style: { cursor: pointed === undefined ? undefined : 'pointer' },
            }
          : { role: 'img', 'aria-label': description })}
      >
        <svg viewBox={`0 0 ${size.width} ${size.height}`} aria-hidden>
          {size.width > 0 && <SvgMarks marks={marks} />}
        </svg>
      </div>
      {hint && (
        <p className="board-hint" aria-live="polite">
          <Maths>{hint(pointed)}</Maths>
        </p>
      )}
    </>
  );
}
