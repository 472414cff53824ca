import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatAngle } from '../../../core/export/wheel/figures.ts';
import { formatCount } from '../../../core/text/notation.ts';
import { IconButton } from '../../ui/IconButton.tsx';

interface Props {
  steps: number;
  position: number;
  window: string;
  onMove: (position: number) => void;
}

/** A close-up of the bits under the reading head, and the position that they encode. */
export function WheelReading({ steps, position, window, onMove }: Props): ReactNode {
  return (
    <div className="under-head" role="group" aria-label="Under the reading head">
      <p className="muted">Drag the green reading head. Its sensors see:</p>
      <div className="close-up">
        <IconButton icon={ChevronLeft} label="One step back" onClick={() => onMove(position - 1)} />
        <p className="bits">
          {[...window].map((bit, i) => (
            <span key={i} data-bit={bit}>
              {bit}
            </span>
          ))}
        </p>
        <IconButton icon={ChevronRight} label="One step on" onClick={() => onMove(position + 1)} />
      </div>
      <p>
        That window occurs once, at <b>position {formatCount(position)}</b>, which is{' '}
        {formatAngle(position, steps)} from the triangle.
      </p>
    </div>
  );
}
