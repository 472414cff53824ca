import type { ReactNode } from 'react';
import { KIND_LOOKS } from '../../drawing/shapes.ts';
import { redirectedOverlay } from '../../pictures/tree/difference-marks.ts';
import { useKept } from '../../ui/use-kept.ts';
import { Exercise } from './Exercise.tsx';
import { TreeFigure } from './TreeFigure.tsx';
import {
  cycleOfWord,
  longestRunOfZeros,
  SALA_LAYOUT,
  salaTree,
  swapOnRing,
  targetOfSwap,
} from './trees.ts';
import { Wheel } from './Wheel.tsx';

/** P₂. Swapping at three of its four 0s joins it to one of its children, which closes a circuit. */
const WORD = '00001';
const CYCLE = cycleOfWord(WORD);
const SALA_SWAP = swapOnRing(salaTree, WORD);

function describeRun(cycle: number): string {
  const run = longestRunOfZeros(cycle);
  return `run ${run === Infinity ? '∞' : run}`;
}

export function RunsStep(): ReactNode {
  const [place, setPlace] = useKept('runs place', SALA_SWAP.swapped);
  const { tree } = salaTree;
  const target = targetOfSwap(WORD, place);
  const isMoved = place !== SALA_SWAP.swapped;
  const isCircuit = tree.parent[tree.joinOfCycle[target]] === CYCLE;
  return (
    <Exercise
      idea="Each box shows its longest run of zeros. Blue boxes point to longer runs. Grey boxes that swap at a 1 never point to shorter ones. Colours alternate, so runs keep growing: no path can return."
      task="Now move P_{2}’s swap to a 0, and close a circuit."
      feedback={
        isCircuit
          ? `The run fell from ${longestRunOfZeros(CYCLE)} to ${longestRunOfZeros(target)}, and the path came back. These cycles no longer reach the root.`
          : isMoved
            ? 'This 0 happens to be safe. Try another.'
            : undefined
      }
      isDone={isCircuit}
      figure={
        <TreeFigure
          joining={salaTree}
          layout={SALA_LAYOUT}
          overlay={isCircuit ? redirectedOverlay(salaTree, CYCLE, target) : undefined}
          marked={CYCLE}
          captionOf={describeRun}
          note="The root is all zeros, so its run never ends."
        />
      }
      diagram={
        <Wheel
          bits={WORD}
          look={KIND_LOOKS.PCR}
          name={SALA_SWAP.name}
          swapped={place}
          onChoose={setPlace}
        />
      }
    />
  );
}
