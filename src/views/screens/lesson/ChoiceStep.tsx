import { useMemo, useState, type ReactNode } from 'react';
import { KIND_LOOKS } from '../../drawing/shapes.ts';
import { movedOverlay } from '../../pictures/tree/difference-marks.ts';
import { useKept } from '../../ui/use-kept.ts';
import { Exercise } from './Exercise.tsx';
import { TreeFigure } from './TreeFigure.tsx';
import { cycleOfWord, SALA_LAYOUT, salaWithSwapAt, swapOnRing } from './trees.ts';
import { Wheel } from './Wheel.tsx';

/** Each 1 of this ring leads to a different blue ring. Sala's rule swaps at the last 1. */
const WORD = '01011';
const SALA_PLACE = 4;

export function ChoiceStep(): ReactNode {
  const [places, setPlaces] = useKept('choice places', [SALA_PLACE]);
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
      idea="This is the tree of Sala’s rule. Each box is a cycle, and its arrow is its swap. All paths end at the root. The small ring is cycle P_{6}, which swaps at the orange-collared bead."
      task="Click another 1 to move P_{6}’s swap."
      feedback={
        places.length > 1
          ? 'Still a tree. A 2020 paper by Zhu and others proves that each grey cycle may swap at any 1.'
          : undefined
      }
      hint={isHollow ? 'Choose a 1. The next step shows what a swap at a 0 can do.' : undefined}
      isDone={places.length > 1}
      figure={
        <TreeFigure
          joining={joining}
          layout={SALA_LAYOUT}
          overlay={before && movedOverlay(joining, before)}
          marked={cycleOfWord(WORD)}
        />
      }
      diagram={<Wheel bits={WORD} look={KIND_LOOKS.PCR} {...ring} onChoose={choose} />}
    />
  );
}
