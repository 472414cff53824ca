import { useMemo, useRef, useState, type KeyboardEvent } from 'react';
import type { Swapped } from '../../../core/edits/by-hand.ts';
import { handMorph, readingOrder } from '../../../layout/hand-layout.ts';
import type { SurfaceProps } from '../../drawing/Surface.tsx';
import type { CameraControl } from '../../drawing/use-camera.ts';
import { useMorph } from '../../drawing/use-morph.ts';
import { usePane } from '../../drawing/use-pane.ts';
import { handPicture, type Emphasis } from '../../pictures/hand/hand-picture.ts';

/** The state that an arrow key moves to: Left and Right go along the ring, Up and Down to another ring. */
function stateAfter(
  key: string,
  { rings, ringOf, next }: Swapped,
  state: number,
): number | undefined {
  const order = readingOrder(rings);
  const ring = (step: number): number =>
    rings[order.at((order.indexOf(ringOf[state]) + step) % order.length)!][0];
  return {
    ArrowRight: next[state],
    ArrowLeft: next.indexOf(state),
    ArrowDown: ring(1),
    ArrowUp: ring(-1),
  }[key];
}

/**
 * Returns the Surface props that show the rings resulting from a set of swaps, and the state being
 * pointed at. If `onChoose` is given, a bead can be chosen by pointer or keyboard.
 */
export function useBoard(
  swapped: Swapped,
  emphasis: Emphasis,
  onChoose?: (state: number) => void,
  picksRings = false,
): [SurfaceProps<Emphasis, number>, pointed?: number] {
  const pane = usePane();
  const camera = useRef<CameraControl>(null);
  // Round to 20 pixels, so that the layout is not recomputed for every pixel of a resize.
  const [width, height] = [pane.size.width, pane.size.height].map((side) =>
    Math.max(20, 20 * Math.round(side / 20)),
  );
  const room = useMemo(() => ({ width, height }), [width, height]);
  const input = useMemo(() => ({ swapped, pane: room }), [swapped, room]);
  const { shown, isMoving } = useMorph(input, handMorph);
  const picture = useMemo(
    () => handPicture(swapped, shown, isMoving, picksRings),
    [swapped, shown, isMoving, picksRings],
  );
  const [latest, setPointed] = useState<number>();
  const pointed = latest !== undefined && latest < swapped.next.length ? latest : undefined;
  const moment = { ...emphasis, pointed };
  const board = { pane, picture, moment, camera, className: 'board', 'data-moving': isMoving };
  if (!onChoose) return [board];

  function onKeyDown(event: KeyboardEvent): void {
    const first = emphasis.suggested ?? 0;
    const moved = stateAfter(event.key, swapped, pointed ?? first);
    const state = pointed === undefined ? first : (moved ?? pointed);
    if (moved !== undefined) setPointed(state);
    else if (event.key === 'Enter' || event.key === ' ') onChoose?.(state);
    else return;
    event.preventDefault();
    camera.current?.reveal(shown.beads[state]);
  }

  const live: Partial<SurfaceProps<Emphasis, number>> = {
    role: 'application',
    'aria-label': `${picture.description}. The arrow keys move from bead to bead, and Enter chooses one.`,
    onKeyDown,
    onBlur: () => setPointed(undefined),
    onPoint: setPointed,
    onChoose(state) {
      // Clear the highlight, since the bead is about to move from under the pointer.
      setPointed(undefined);
      if (state !== undefined) onChoose(state);
    },
  };
  return [{ ...board, ...live }, pointed];
}
