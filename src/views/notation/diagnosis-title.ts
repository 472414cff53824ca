import { counted } from '../../core/text/notation.ts';

export const diagnosisTitle = (cyclesLeft: number): string =>
  cyclesLeft === 1
    ? 'One cycle, but the swaps are no tree'
    : `${counted(cyclesLeft, 'cycle')} are left, so this is not de Bruijn`;
