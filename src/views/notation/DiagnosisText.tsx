import type { ReactNode } from 'react';
import { counted } from '../../core/text/notation.ts';

interface Props {
  cyclesLeft: number;
  sentences: string;
}

export const diagnosisTitle = (cyclesLeft: number): string =>
  cyclesLeft === 1
    ? 'One cycle, but no tree to draw'
    : `${counted(cyclesLeft, 'cycle')} are left, so this is not de Bruijn`;

/** Explains why a formula's swaps do not form a tree. */
export function DiagnosisText({ cyclesLeft, sentences }: Props): ReactNode {
  return (
    <>
      <h2>{diagnosisTitle(cyclesLeft)}</h2>{' '}
      <p>
        {sentences} {cyclesLeft === 1 && 'You can still walk the sequence and export it.'}
      </p>
    </>
  );
}
