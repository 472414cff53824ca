import { useMemo, useState, type MouseEvent, type ReactNode } from 'react';
import { circuitThrough, joinReplacedByPick } from '../../../core/edits/exchange.ts';
import type { Joining } from '../../../core/joining/joining.ts';
import { findRule } from '../../../core/rules/catalogue.ts';
import type { RuleClass } from '../../../core/rules/classes.ts';
import { formatCount, type Notation } from '../../../core/text/notation.ts';
import { conjugate } from '../../../core/words/bits.ts';
import { exchangeWith } from '../../../state/actions/tree.ts';
import { ClassSize } from '../../notation/ClassSize.tsx';
import { CycleChip } from '../../notation/CycleChip.tsx';
import { Explained } from '../../notation/Explained.tsx';

const PAGE = 30;

function describeChoices(
  { symbol, theorem, choiceCondition }: RuleClass,
  hasPick: boolean,
): Notation {
  const allowed = `${theorem} lets a grey cycle swap any label that ${choiceCondition}`;
  return hasPick
    ? `The choice marked “a pick” keeps the rule in class ${symbol}, since ${allowed}. Any other choice makes a custom tree.`
    : `Each of these choices makes a custom tree, outside class ${symbol}. ${allowed}, and this label does not.`;
}

/** The circuit that the selected state's pair would close, and a button to drop each of its edges. */
export function ExchangeChoices({
  joining,
  state,
}: {
  joining: Joining;
  state?: number;
}): ReactNode {
  const { cycles, tree, settings } = joining;
  const [shown, setShown] = useState(PAGE);
  const circuit = useMemo(
    () => (state === undefined ? [] : circuitThrough(joining, state)),
    [joining, state],
  );
  if (state === undefined || circuit.length === 0)
    return (
      <p className="exchange muted small">
        To change the tree, choose a state that is not swapped.
      </p>
    );

  const { ruleClass } = findRule(settings.rule);
  const byPick = joinReplacedByPick(joining, state);
  const chip = (cycle: number): ReactNode => <CycleChip cycles={cycles} cycle={cycle} />;
  function drop(event: MouseEvent<HTMLElement>, join: number): void {
    // This button is about to be removed, so move the focus to the list of states.
    event.currentTarget.closest('.cycle-detail')?.querySelector<HTMLElement>('.pick-list')?.focus();
    exchangeWith(join);
  }
  return (
    <div className="exchange stack" role="group" aria-label="Change the tree">
      <p>
        Joining {chip(cycles.cycleOfState[state])} to{' '}
        {chip(cycles.cycleOfState[conjugate(state, cycles.n)])} here closes a circuit.{' '}
        <b>Drop one of its edges:</b>
      </p>
      {circuit
        .toSorted((a, b) => Number(b === byPick) - Number(a === byPick))
        .slice(0, shown)
        .map((join) => (
          <button key={join} onClick={(event) => drop(event, join)}>
            Drop {chip(tree.child[join])} – {chip(tree.parent[join])}{' '}
            {join === byPick && <span className="muted small push">a pick</span>}
          </button>
        ))}
      {shown < circuit.length && (
        <button onClick={() => setShown(circuit.length)}>
          Show all {formatCount(circuit.length)}
        </button>
      )}
      {ruleClass && (
        <p className="muted small">
          <Explained>{describeChoices(ruleClass, byPick >= 0)}</Explained>{' '}
          <ClassSize ruleClass={ruleClass} n={cycles.n} />
        </p>
      )}
    </div>
  );
}
