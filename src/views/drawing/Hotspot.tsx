import type { ButtonHTMLAttributes, ReactNode } from 'react';
import type { Viewport } from '../../layout/camera.ts';
import type { Point } from '../../layout/geometry.ts';

interface Props extends ButtonHTMLAttributes<HTMLButtonElement> {
  view: Viewport;
  /** In the picture's units. */
  disc: Point & { radius: number };
}

/** An invisible button over a round mark, for the keyboard and for screen readers. */
export function Hotspot({ view, disc, className = '', ...button }: Props): ReactNode {
  const { x, y } = view.toScreen(disc);
  const [left, top, width] = [x, y, 2 * disc.radius * view.k + 12].map((it) => `${it / 16}rem`);
  return <button {...button} className={`hotspot ${className}`} style={{ left, top, width }} />;
}
