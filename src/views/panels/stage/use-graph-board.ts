import { useMemo, useRef, useState, type KeyboardEvent } from 'react';
import type { Swapped } from '../../../core/edits/by-hand.ts';
import { TURN } from '../../../layout/geometry.ts';
import { headOf } from '../../../layout/graph/graph-layout.ts';
import { vertexToward } from '../../../layout/graph/vertex-toward.ts';
import type { SurfaceProps } from '../../drawing/Surface.tsx';
import type { CameraControl } from '../../drawing/use-camera.ts';
import { useMorph } from '../../drawing/use-morph.ts';
import { usePane } from '../../drawing/use-pane.ts';
import {
  handGraphPicture,
  switchMorph,
  type GraphEmphasis,
} from '../../pictures/graph/hand-graph-picture.ts';
import { useGraphLayout } from './use-graph-layout.ts';

const KEY_DIRECTIONS: Partial<Record<string, number>> = {
  ArrowRight: 0,
  ArrowDown: TURN / 4,
  ArrowLeft: TURN / 2,
  ArrowUp: -TURN / 4,
};

/**
 * Like `useBoard`, but on the de Bruijn graph, where the user chooses a vertex. A vertex's number is
 * also a state of its pair (vertex 011 equals state 0011), so it can be passed straight to `onChoose`.
 */
export function useGraphBoard(
  swapped: Swapped,
  { suggested, ...emphasis }: GraphEmphasis,
  onChoose?: (state: number) => void,
): [SurfaceProps<GraphEmphasis, number>, pointed?: number] {
  const { n } = swapped.cycles;
  const pane = usePane();
  const camera = useRef<CameraControl>(null);
  const layout = useGraphLayout(n, pane)!;
  const { shown: stages, isMoving } = useMorph(swapped, switchMorph);
  const picture = useMemo(
    () => handGraphPicture(swapped, layout, stages),
    [swapped, layout, stages],
  );
  const [latest, setPointed] = useState<number>();
  const pointed = latest !== undefined && latest < layout.vertices.length ? latest : undefined;
  const hinted = suggested === undefined ? undefined : headOf(suggested, n);

  function onKeyDown(event: KeyboardEvent): void {
    const [angle, vertex] = [KEY_DIRECTIONS[event.key], pointed ?? hinted ?? 0];
    if (angle !== undefined) {
      const next = pointed === undefined ? vertex : vertexToward(layout.vertices, vertex, angle);
      setPointed(next);
      camera.current?.reveal(layout.vertices[next]);
    } else if (event.key === 'Enter' || event.key === ' ') onChoose?.(vertex);
    else return;
    event.preventDefault();
  }

  const board: SurfaceProps<GraphEmphasis, number> = {
    pane,
    picture,
    camera,
    moment: { ...emphasis, pointed, suggested: hinted },
    className: 'board graph',
    'aria-busy': isMoving,
    onPoint: setPointed,
  };
  if (!onChoose) return [board];

  const live: Partial<typeof board> = {
    role: 'application',
    'aria-label': `${picture.description}. The arrow keys move from vertex to vertex, and Enter throws its switch.`,
    onKeyDown,
    onBlur: () => setPointed(undefined),
    onChoose(vertex) {
      // Clear the highlight: it fades the other tracks, which would hide what the swap did.
      setPointed(undefined);
      if (vertex !== undefined) onChoose(vertex);
    },
  };
  return [{ ...board, ...live }, pointed];
}
