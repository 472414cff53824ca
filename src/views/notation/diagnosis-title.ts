import { counted } from '../../core/text/notation.ts';

export const diagnosisTitle = (cyclesLeft: number): string =>
  cyclesLeft === 1
    ? 'One cycle, but the swaps do not form a tree'
    : `${counted(cyclesLeft, 'cycle')} are left, so this is not de Bruijn`;
