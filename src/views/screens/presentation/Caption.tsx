import type { ReactNode } from 'react';
import { pairOf, type Joining } from '../../../core/joining/joining.ts';
import { feedbackBit } from '../../../core/registers/feedback.ts';
import { describeSettings } from '../../../core/settings/describe.ts';
import { feedbackOf } from '../../../core/settings/settings.ts';
import { abridge, counted, formatCount } from '../../../core/text/notation.ts';
import type { Walk } from '../../../core/walk/walk.ts';
import { stateBits } from '../../../core/words/bits.ts';
import { joinPlayer, useIsWalking, walkPlayer } from '../../../state/playback.ts';
import { useResult } from '../../../state/result.ts';
import { useSettings } from '../../../state/settings.ts';
import { factsOf, useView } from '../../../state/view.ts';
import { CycleChip } from '../../notation/CycleChip.tsx';
import { diagnosisTitle } from '../../notation/diagnosis-title.ts';
import { Maths } from '../../notation/Maths.tsx';
import { SplitState } from '../../notation/SplitState.tsx';

function JoinCaption({ joining }: { joining: Joining }): ReactNode {
  const { cycles, tree } = joining;
  const step = joinPlayer.use((player) => player.told);
  const isComparing = useView((view) => factsOf(view).comparesPin);
  const total = tree.child.length;
  if (total === 0) return 'One cycle, with nothing to join';
  if (step === 0) return `${counted(cycles.count, 'cycle')}, to be joined into one`;
  // Each side of a comparison makes a different join.
  if (isComparing) return `Join ${formatCount(step)} of ${formatCount(total)}`;
  const [inChild, inParent] = pairOf(joining, step - 1).map((state) => (
    <SplitState key={state} state={stateBits(state, cycles.n)} at="first" />
  ));
  return (
    <>
      Join {formatCount(step)} of {formatCount(total)}:{' '}
      <CycleChip cycles={cycles} cycle={tree.child[step - 1]} /> into{' '}
      <CycleChip cycles={cycles} cycle={tree.parent[step - 1]} />
      <small>
        {inChild} and {inParent} swap successors{step === total && ', and one cycle is left'}
      </small>
    </>
  );
}

function WalkCaption({ walk }: { walk: Walk }): ReactNode {
  const step = walkPlayer.use((player) => player.told);
  const { n } = walk.settings;
  const state = walk.read(step, n);
  const incoming = walk.read(step + n, 1);
  const isSwap = String(feedbackBit(feedbackOf(walk.settings), state)) !== incoming;
  return (
    <>
      Step {formatCount(step)}: <span className="bits">{abridge(state, 40)}</span> takes in{' '}
      <span className="bits">{incoming}</span>
      <small>
        {isSwap ? 'A swap: it crosses to another cycle' : 'No swap: it stays in its cycle'}
      </small>
    </>
  );
}

export function Caption(): ReactNode {
  const settings = useSettings();
  const result = useResult((state) => state.result);
  const { walk, noTree } = useResult();
  const isWalking = useIsWalking();
  const isOpening = joinPlayer.use(({ step }) => step === 0) && !isWalking;
  return (
    <h1 className="caption">
      {isWalking ? walk && <WalkCaption walk={walk} /> : result && <JoinCaption joining={result} />}
      {!isWalking && noTree?.diagnosis && diagnosisTitle(noTree.diagnosis.cyclesLeft)}
      {isOpening && (
        <small>
          <Maths>{describeSettings(settings)}</Maths>
        </small>
      )}
    </h1>
  );
}
