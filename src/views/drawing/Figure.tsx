import type { ReactNode } from 'react';
import { fittedView, type Viewport } from '../../layout/camera.ts';
import './picture.css';
import type { Picture } from './picture.ts';
import { SvgMarks } from './SvgMarks.tsx';
import { usePane } from './use-pane.ts';

interface Props<When> {
  picture: Picture<When, unknown>;
  moment: When;
  className?: string;
  overlay?: (view: Viewport) => ReactNode;
}

/** A small picture that is always fitted to its box, with no zoom or pan. */
export function Figure<When>({ picture, moment, className = '', overlay }: Props<When>): ReactNode {
  const { ref, size } = usePane();
  const view = fittedView(picture, size);
  return (
    <div ref={ref} className={`fixed-picture ${className}`}>
      <svg viewBox={`0 0 ${size.width} ${size.height}`} role="img" aria-label={picture.description}>
        {size.width > 0 && <SvgMarks marks={picture.draw(view, moment)} />}
      </svg>
      {size.width > 0 && overlay?.(view)}
    </div>
  );
}
