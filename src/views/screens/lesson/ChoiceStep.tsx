import { useMemo, useState, type ReactNode } from 'react';
import { movedOverlay } from '../../pictures/tree/difference-marks.ts';
import { Exercise } from './Exercise.tsx';
import { GreyRing } from './GreyRing.tsx';
import { TreeFigure } from './TreeFigure.tsx';
import { cycleOfWord, SALA_LAYOUT, salaTree, salaWithSwapAt, swapOnRing } from './trees.ts';
import { listOf, oneOf, useAnswer } from './use-answer.ts';

/** Each 1 of this ring leads to a different blue ring. Sala's rule swaps at the last 1. */
const WORD = '01011';
const SALA_PLACE = 4;
const ONES = [...WORD].flatMap((bit, place) => (bit === '1' ? [place] : []));

function Choosing(): ReactNode {
  const [places, setPlaces] = useAnswer('choice places', [SALA_PLACE], listOf(oneOf(ONES), 1));
  const [isHollow, setHollow] = useState(false);
  const [joining, before] = useMemo(
    () => places.map((place) => salaWithSwapAt(WORD, place)),
    [places],
  );
  const ring = swapOnRing(joining, WORD);
  function choose(place: number): void {
    setHollow(WORD[place] === '0');
    if (WORD[place] === '1' && place !== places[0]) setPlaces([place, places[0]]);
  }
  return (
    <Exercise
      idea="A grey cycle has a choice. In Sala’s rule, P_{6} swaps at the orange collar. That state’s label, read from the next bead, is the cycle’s necklace."
      task="Click another 1 to move P_{6}’s swap."
      feedback={
        places.length > 1
          ? 'Still a tree, and u still ends in 1. The next two steps prove that any 1 will do.'
          : undefined
      }
      hint={isHollow ? 'Choose a 1. Later you will try a 0.' : undefined}
      isDone={places.length > 1}
      figure={
        <TreeFigure
          joining={joining}
          layout={SALA_LAYOUT}
          overlay={before && movedOverlay(joining, before)}
          marked={cycleOfWord(WORD)}
        />
      }
      diagram={<GreyRing word={WORD} {...ring} onChoose={choose} />}
    />
  );
}

export const CHOICE_PARTS = [
  <Exercise
    idea={[
      'In Sala’s tree, each box is a cycle. It has one necklace, so it makes one swap. Its arrow points to the cycle that it joins.',
      'A necklace ends in 1, since rotating a final 0 to the front makes a smaller number. The exception is `00000`, whose cycle has no arrow out: it is the root.',
    ]}
    figure={<TreeFigure joining={salaTree} layout={SALA_LAYOUT} />}
  />,
  <Choosing />,
];
