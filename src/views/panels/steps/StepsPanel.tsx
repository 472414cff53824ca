import { Suspense, useEffect, useRef, type ReactNode } from 'react';
import type { Joining } from '../../../core/joining/joining.ts';
import { counted } from '../../../core/text/notation.ts';
import { useIsByHand, useIsWalking } from '../../../state/playback.ts';
import { useProgress } from '../../../state/progress.ts';
import { useResult } from '../../../state/result.ts';
import { useSelection } from '../../../state/selection.ts';
import { factsOf, showsProof, useView } from '../../../state/view.ts';
import { Disclosure } from '../../ui/Disclosure.tsx';
import { lazyView } from '../../ui/lazy-view.tsx';
import { Slot } from '../../ui/Slot.tsx';
import { Introduction } from './Introduction.tsx';
import './steps.css';

const CycleDetail = lazyView(() => import('./CycleDetail.tsx'));
const HandSteps = lazyView(() => import('./HandSteps.tsx'));
const JoinStep = lazyView(() => import('./JoinStep.tsx'));
const NoTreeSteps = lazyView(() => import('./NoTreeSteps.tsx'));
const PairList = lazyView(() => import('./PairList.tsx'));
const TreeCount = lazyView(() => import('./TreeCount.tsx'));
const WalkPanel = lazyView(() => import('./WalkPanel.tsx'));

function JoinPanel({ joining }: { joining: Joining }): ReactNode {
  const { join } = useProgress();
  // Someone who writes a formula, reads a proof or compares two rules needs the room more than the introduction.
  const needsRoom =
    useView((view) => showsProof(view) || factsOf(view).comparesPin) ||
    joining.settings.formula !== undefined;
  return (
    <div className="step stack" role="group" aria-label="This step">
      <Suspense>
        {join >= 0 && <JoinStep joining={joining} join={join} />}
        {join < 0 && !needsRoom && <Introduction joining={joining} />}
      </Suspense>
      {joining.cycles.count > 1 && (
        <Disclosure
          id="pairs"
          title={
            joining.cycles.count === 2
              ? 'The one pair'
              : `All ${counted(joining.tree.child.length, 'pair')}`
          }
        >
          <PairList joining={joining} />
        </Disclosure>
      )}
    </div>
  );
}

export function StepsPanel(): ReactNode {
  const result = useResult((state) => state.result);
  const noTree = useResult((state) => state.noTree);
  const isWalking = useIsWalking();
  const { cycle, state } = useSelection();
  const countsTrees = useView((view) => factsOf(view).hasTreeOptions && view.unused);
  const isByHand = useIsByHand();
  const isBesideTable = useView((view) => factsOf(view).shows === 'values');
  // Compare's list goes above the selected cycle's details, so that clicking a row does not push the list down.
  const isComparing = useView((view) => factsOf(view).comparesPin);
  const scroller = useRef<HTMLDivElement>(null);
  // What is selected is explained at the top. With a tree, a state's row is within its cycle's list, which must stay put.
  const label = noTree ? state : undefined;
  useEffect(() => void scroller.current?.scrollTo(0, 0), [cycle, label]);
  if (isByHand)
    return (
      <div tabIndex={0}>
        <HandSteps />
      </div>
    );
  return (
    <div ref={scroller} className="of-result" tabIndex={0}>
      {isComparing && <Slot />}
      <Suspense>
        {result && cycle !== undefined && <CycleDetail joining={result} cycle={cycle} />}
      </Suspense>
      {!isComparing && <Slot />}
      <Suspense>{result && countsTrees && <TreeCount joining={result} />}</Suspense>
      <Suspense>
        {noTree?.diagnosis && (
          <NoTreeSteps settings={noTree.settings} diagnosis={noTree.diagnosis} />
        )}
      </Suspense>
      {!isBesideTable && (
        <Suspense>{isWalking ? <WalkPanel /> : result && <JoinPanel joining={result} />}</Suspense>
      )}
    </div>
  );
}
