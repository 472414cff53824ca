import type { ReactNode } from 'react';
import { joinAtState, type Joining } from '../../core/joining/joining.ts';
import { cycleWord } from '../../core/registers/cycles.ts';
import { allowedStates, type RuleClass } from '../../core/rules/classes.ts';
import { registerOf, ruleOf } from '../../core/settings/settings.ts';
import { conjugate, labelOf, stateValue } from '../../core/words/bits.ts';
import { pickState } from '../../state/picks.ts';
import { CycleChip } from '../shared/CycleChip.tsx';
import { SplitState } from '../shared/SplitState.tsx';
import { Explained } from '../terms/Explained.tsx';
import { ClassSize } from './ClassSize.tsx';
import './picks.css';

interface Props {
  joining: Joining;
  ruleClass: RuleClass;
  /** A PCR cycle. */
  cycle: number;
}

/** Every state that the theorem lets the cycle swap, with the parent that each would give. */
export function ParentChooser({ joining, ruleClass, cycle }: Props): ReactNode {
  const { cycles, settings } = joining;
  const states = allowedStates(ruleClass, cycleWord(registerOf(settings), cycles, cycle));
  const own = ruleOf({ ...settings, picks: [] });
  const chip = <CycleChip cycles={cycles} cycle={cycle} />;
  return (
    <div className="chooser stack">
      <h3>{states.length > 1 ? <>Choose the parent of {chip}</> : <>{chip} has no choice</>}</h3>
      <p className="muted small">
        <Explained>
          {states.length === 0
            ? `It is the root in class ${ruleClass.symbol}, so it has no parent.`
            : `${ruleClass.theorem} allows any state whose label ${ruleClass.choiceCondition}.`}
        </Explained>
      </p>
      {states.length > 0 && (
        <div role="radiogroup" aria-label="State to swap" data-tight={cycles.n > 12}>
          {states.map((state) => (
            <label key={state}>
              <input
                type="radio"
                name="pick"
                checked={joinAtState(joining, stateValue(state)) >= 0}
                onChange={() => pickState(state)}
              />
              <SplitState state={state} at="first" /> <span className="muted">into</span>{' '}
              <CycleChip
                cycles={cycles}
                cycle={cycles.cycleOfState[conjugate(stateValue(state), cycles.n)]}
              />{' '}
              {own.swaps(labelOf(state)) && <span className="muted small push">the rule’s</span>}
            </label>
          ))}
        </div>
      )}
      <p className="muted small">
        <ClassSize ruleClass={ruleClass} n={cycles.n} />
      </p>
    </div>
  );
}
