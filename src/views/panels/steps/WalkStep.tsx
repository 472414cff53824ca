import { CircleCheck } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { explain } from '../../../core/rules/rule.ts';
import { ruleOf } from '../../../core/settings/settings.ts';
import { formatCount } from '../../../core/text/notation.ts';
import { positionAfter, type Walk } from '../../../core/walk/walk.ts';
import { bitAt, labelOf, stateValue, type Bits } from '../../../core/words/bits.ts';
import { walkPlayer } from '../../../state/playback.ts';
import { CycleChip } from '../../notation/CycleChip.tsx';
import { RegisterDiagram } from '../../notation/RegisterDiagram.tsx';
import { WorkingLines } from '../../notation/WorkingLines.tsx';
import { Disclosure } from '../../ui/Disclosure.tsx';

export function WalkStep({ walk }: { walk: Walk }): ReactNode {
  const { settings, period } = walk;
  const step = walkPlayer.use((player) => player.told);
  const rule = useMemo(() => ruleOf(settings), [settings]);
  const { register } = rule;
  const [state, next] = [step, step + 1].map((from) => walk.read(from, rule.n));
  const position = positionAfter(walk, step);
  const working = explain(rule, labelOf(state));

  function cycleOf(member: Bits): ReactNode {
    if (!period) return register.theory ? `a ${register.kindOf(member)} cycle` : 'a cycle';
    const { cycles } = period.joining;
    return <CycleChip cycles={cycles} cycle={cycles.cycleOfState[stateValue(member)]} />;
  }

  return (
    <>
      <h2>
        {position === undefined ? `Step ${formatCount(step)}` : `Position ${formatCount(position)}`}
        , in {cycleOf(state)}
      </h2>
      {step === walk.steps && (
        <p className="verdict">
          <CircleCheck />
          {period
            ? 'Back at the start, having met every state once.'
            : 'This stretch ends. “From here” goes on.'}
        </p>
      )}
      <RegisterDiagram register={register} state={state} incoming={bitAt(next, rule.n - 1)} />
      <p className={working.swaps ? 'outcome swap' : 'outcome'}>
        {working.swaps ? (
          <>
            <b>Swap.</b> The label passes, so cross to {period ? cycleOf(next) : 'another cycle.'}
          </>
        ) : (
          <>
            <b>No swap.</b> The label fails, so stay in this cycle.
          </>
        )}
      </p>
      {period ? (
        <WorkingLines working={working} />
      ) : (
        <Disclosure id="working" title="Why">
          <WorkingLines working={working} />
        </Disclosure>
      )}
    </>
  );
}
