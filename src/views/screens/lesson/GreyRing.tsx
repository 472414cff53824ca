import type { ReactNode } from 'react';
import type { Notation } from '../../../core/text/notation.ts';
import type { Bits } from '../../../core/words/bits.ts';
import { KIND_LOOKS } from '../../drawing/shapes.ts';
import { labelAfter } from './trees.ts';
import { Wheel } from './Wheel.tsx';

interface Props {
  word: Bits;
  name: Notation;
  /** The place of the bead at which the cycle swaps. */
  swapped: number;
  onChoose: (place: number) => void;
}

/** A grey cycle whose swap can be moved, with the label that the swap has. */
export function GreyRing({ word, ...wheel }: Props): ReactNode {
  return (
    <>
      <Wheel bits={word} look={KIND_LOOKS.PCR} {...wheel} />
      <p className="its-label">
        <small className="muted">Clockwise after the collar:</small>
        <span>
          u = <b className="bits">{labelAfter(word, wheel.swapped)}</b>
        </span>
      </p>
    </>
  );
}
