import { useEffect, useEffectEvent } from 'react';
import type { Viewport } from '../../layout/camera.ts';
import type { Selection } from '../../state/selection.ts';
import type { Picture } from './picture.ts';
import type { CameraControl } from './use-camera.ts';

/** Brings a new selection into sight, and close enough to read if it was searched for. */
export function useReveal(
  picture: Picture,
  selection: Selection,
  view: Viewport,
  control: CameraControl,
): void {
  const reveal = useEffectEvent(({ cycle, state, isSought }: Selection) => {
    if (cycle === undefined || view.width === 0) return;
    const point = picture.locate(state === undefined ? { cycle } : { state });
    const isTooSmall = isSought && view.k < 0.75 * picture.readableScale;
    if (isTooSmall) control.flyTo({ ...point, k: picture.readableScale });
    else if (!view.shows(view.toScreen(point), 0)) control.flyTo({ ...point, k: view.k });
  });
  useEffect(() => reveal(selection), [selection]);
}
