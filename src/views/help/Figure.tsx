import type { ReactNode } from 'react';
import type { Notation } from '../../core/text/notation.ts';
import type { Mark } from '../picture/marks.ts';
import { SvgMarks } from '../picture/SvgMarks.tsx';
import { Maths } from '../shared/Maths.tsx';
import { FIGURE_SIZE } from './drawings.ts';

export function Figure({ marks, caption }: { marks: Mark[]; caption: Notation }): ReactNode {
  return (
    <figure>
      <svg viewBox={`0 0 ${FIGURE_SIZE.width} ${FIGURE_SIZE.height}`} aria-hidden>
        <SvgMarks marks={marks} />
      </svg>
      <figcaption className="muted small">
        <Maths>{caption}</Maths>
      </figcaption>
    </figure>
  );
}
