import { CircleCheck } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { bitAt, conjugate, stateValue } from '../../core/bits.ts';
import type { Joining } from '../../core/joining.ts';
import { formatCount } from '../../core/notation.ts';
import { explain, labelOf } from '../../core/rules/rule.ts';
import { ruleOf } from '../../core/settings.ts';
import type { Walk } from '../../core/walk.ts';
import { walkPlayer } from '../../state/playback.ts';
import { WorkingLines } from '../joins/WorkingLines.tsx';
import { CycleChip } from '../shared/CycleChip.tsx';
import { RegisterDiagram } from './RegisterDiagram.tsx';

export function WalkStep({ walk, joining }: { walk: Walk; joining: Joining }): ReactNode {
  const { cycles, settings } = joining;
  const { n } = settings;
  const step = walkPlayer.use((player) => player.step);
  const rule = useMemo(() => ruleOf(settings), [settings]);
  const state = walk.read(step, n);
  const working = explain(rule, labelOf(state));
  const chip = (value: number): ReactNode => (
    <CycleChip cycles={cycles} cycle={cycles.cycleOfState[value]} />
  );
  return (
    <>
      <h2>
        Position {formatCount((walk.origin + step) % walk.steps)}, in {chip(stateValue(state))}
      </h2>
      {step === walk.steps && (
        <p className="verdict">
          <CircleCheck />
          Back at the start, having met every state once.
        </p>
      )}
      <RegisterDiagram
        register={rule.definition.register}
        state={state}
        incoming={bitAt(walk.read(step + n, 1), 0)}
      />
      <p className={working.swaps ? 'outcome swap' : 'outcome'}>
        {working.swaps ? (
          <>
            <b>Swap.</b> The label passes, so cross to {chip(conjugate(stateValue(state), n))}
          </>
        ) : (
          <>
            <b>No swap.</b> The label fails, so stay in this cycle.
          </>
        )}
      </p>
      <WorkingLines working={working} />
    </>
  );
}
