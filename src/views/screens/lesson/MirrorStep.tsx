import type { ReactNode } from 'react';
import { complement } from '../../../core/words/bits.ts';
import { KIND_LOOKS } from '../../drawing/shapes.ts';
import { useKept } from '../../ui/use-kept.ts';
import { Exercise } from './Exercise.tsx';
import { TreeFigure } from './TreeFigure.tsx';
import {
  cycleOfWord,
  mirrorImage,
  mirrorLayout,
  SALA_LAYOUT,
  salaTree,
  swapOnRing,
} from './trees.ts';
import { Wheel } from './Wheel.tsx';

const PLAIN = { joining: salaTree, layout: SALA_LAYOUT, word: '01011' };
const MIRRORED = {
  joining: mirrorImage(salaTree),
  layout: mirrorLayout(SALA_LAYOUT),
  word: complement(PLAIN.word),
  bits: complement(salaTree.bits.join('')),
};

export function MirrorStep(): ReactNode {
  const [isMirrored, setMirrored] = useKept('mirrored', false);
  const { word, ...tree } = isMirrored ? MIRRORED : PLAIN;
  return (
    <Exercise
      idea="Back to Sala’s own tree, and P_{6}. Flip every bit of a de Bruijn sequence, and you have another. So the same tree works with 0 and 1 exchanged."
      task="Exchange them, and watch the root."
      feedback={
        isMirrored
          ? 'P_{6} became P_{4}, the root is `11111`, and grey cycles swap at 0s. The paper calls such rules Υ (upsilon), and those with root `00000` Ψ (psi).'
          : undefined
      }
      isDone={isMirrored}
      figure={<TreeFigure {...tree} marked={cycleOfWord(word)} />}
      diagram={<Wheel bits={word} look={KIND_LOOKS.PCR} {...swapOnRing(tree.joining, word)} />}
    >
      <button
        className={isMirrored ? undefined : 'primary'}
        onClick={() => setMirrored(!isMirrored)}
      >
        Exchange 0 and 1
      </button>
    </Exercise>
  );
}
