import type { ReactNode } from 'react';
import { complement } from '../../../core/words/bits.ts';
import { KIND_LOOKS } from '../../drawing/shapes.ts';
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
import { isBoolean, useAnswer } from './use-answer.ts';
import { Wheel } from './Wheel.tsx';

const PLAIN = { joining: salaTree, layout: SALA_LAYOUT, word: '01011' };
const MIRRORED = {
  joining: mirrorImage(salaTree),
  layout: mirrorLayout(SALA_LAYOUT),
  word: complement(PLAIN.word),
  bits: complement(salaTree.bits.join('')),
};

export function MirrorStep(): ReactNode {
  const [isMirrored, setMirrored] = useAnswer('mirrored', false, isBoolean);
  const { word, ...tree } = isMirrored ? MIRRORED : PLAIN;
  return (
    <Exercise
      idea="Back to Sala’s tree. Complement every bit of a de Bruijn sequence, and you have another. The same proof works, with runs of ones."
      task="Complement the bits, and watch the root."
      feedback={
        isMirrored
          ? 'The root is `11111`, and grey cycles swap at 0s. A 2020 paper by Zhu and others calls such rules Υ (upsilon). In its class Ψ (psi), the root is `00000` and u starts with 1.'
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
        Complement
      </button>
    </Exercise>
  );
}
