import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { labelOfJoin, type Joining } from '../../../core/joining/joining.ts';
import { formatCount } from '../../../core/text/notation.ts';
import { labelOf } from '../../../core/words/bits.ts';
import { CycleChip } from '../../notation/CycleChip.tsx';
import { Term } from '../../notation/Term.tsx';
import { Disclosure } from '../../ui/Disclosure.tsx';
import { MergingRings } from './MergingRings.tsx';
import { RuleWorking } from './RuleWorking.tsx';
import { SwapRows } from './SwapRows.tsx';
import { WhyNoCircuit } from './WhyNoCircuit.tsx';

export default function JoinStep({ joining, join }: { joining: Joining; join: number }): ReactNode {
  const { cycles, tree, settings } = joining;
  const label = labelOfJoin(joining, join);
  const isPicked = settings.picks.some((pick) => labelOf(pick) === label);
  const total = tree.child.length;
  return (
    <>
      <h2>
        Join {formatCount(join + 1)} of {formatCount(total)}:{' '}
        <CycleChip cycles={cycles} cycle={tree.child[join]} /> into{' '}
        <CycleChip cycles={cycles} cycle={tree.parent[join]} />
      </h2>
      <MergingRings joining={joining} join={join} />
      <p>
        A <Term name="conjugate pair" /> swaps <Term name="successor">successors</Term>:
      </p>
      <SwapRows joining={joining} join={join} when="After" />
      {join + 1 === total && (
        <p className="verdict">
          <CircleCheck />
          Done: one cycle holds all {formatCount(2 ** cycles.n)} states.
        </p>
      )}
      <Disclosure id="why" title="Why this pair">
        <p className="muted small">
          Both states end in the <Term name="label" /> u
          {isPicked ? '.' : ', and u passes the rule’s test.'}
        </p>
        <RuleWorking settings={settings} label={label} />
        <p className="muted small">Before the swap, each stayed in its own cycle:</p>
        <SwapRows joining={joining} join={join} when="Before" />
        <WhyNoCircuit joining={joining} join={join} />
      </Disclosure>
    </>
  );
}
