import { range } from 'd3';
import type { ReactNode } from 'react';
import { cycleName } from '../../../core/registers/cycles.ts';
import type { Notation } from '../../../core/text/notation.ts';
import { pathOverlay, redirectedOverlay } from '../../pictures/tree/difference-marks.ts';
import { Exercise } from './Exercise.tsx';
import { GreyRing } from './GreyRing.tsx';
import { Prediction } from './Prediction.tsx';
import { RunsFigure } from './RunsFigure.tsx';
import {
  cycleOfWord,
  labelAfter,
  longestRunOfZeros,
  salaTree,
  swapOnRing,
  targetOfSwap,
} from './trees.ts';
import { oneOf, useAnswer } from './use-answer.ts';

const { cycles, tree } = salaTree;

/** P₂. Swapping at three of its four 0s joins it to one of its children, which closes a circuit. */
const WORD = '00001';
const CYCLE = cycleOfWord(WORD);
const SALA_SWAP = swapOnRing(salaTree, WORD);

function describeMove(place: number, isCircuit: boolean): Notation {
  const [u, target] = [labelAfter(WORD, place), targetOfSwap(WORD, place)];
  return isCircuit
    ? `u = \`${u}\` cuts the run in two, so along the new arrow it falls from ${longestRunOfZeros(CYCLE)} to ${longestRunOfZeros(target)}. The path comes back, and never reaches the root.`
    : `u = \`${u}\` starts with 1, so the run stays whole. The new arrow also leads to ${cycleName(cycles, target)}. Try another 0.`;
}

function Breaking(): ReactNode {
  const [place, setPlace] = useAnswer('runs place', SALA_SWAP.swapped, oneOf(range(WORD.length)));
  const target = targetOfSwap(WORD, place);
  const isMoved = place !== SALA_SWAP.swapped;
  const isCircuit = tree.parent[tree.joinOfCycle[target]] === CYCLE;
  return (
    <Exercise
      idea="So the swaps form a tree, for states of any length. But fact 2 needs u to end or start with 1."
      task="Move P_{2}’s swap to a 0, and close a circuit."
      feedback={isMoved ? describeMove(place, isCircuit) : undefined}
      isDone={isCircuit}
      figure={
        <RunsFigure
          overlay={isMoved ? redirectedOverlay(salaTree, CYCLE, target) : undefined}
          marked={CYCLE}
        />
      }
      diagram={<GreyRing word={WORD} name={SALA_SWAP.name} swapped={place} onChoose={setPlace} />}
    />
  );
}

/** From C₄, the cycle that is furthest from the root. */
const LONGEST_PATH = pathOverlay(salaTree, cycles.cycleOfState[0b010101]);

export const RUNS_PARTS = [
  <Prediction
    name="two arrows"
    idea="Each box shows its run. A circuit has as many lines as boxes, and no box has two arrows out. So its arrows all point one way round, back to the same run."
    task="By the three facts, what do two arrows in a row do to the run?"
    choices={['May keep it', 'Always lengthen it']}
    right="Always lengthen it"
    reason="Colours alternate, so one lengthens the run and the other never shortens it. No path comes back. All end at the root: a tree."
    hint="Read the runs along the orange path."
    figure={(isAnswered) => <RunsFigure overlay={isAnswered ? LONGEST_PATH : undefined} />}
  />,
  <Breaking />,
];
