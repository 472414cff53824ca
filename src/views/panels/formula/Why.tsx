import type { ReactNode } from 'react';
import { PROOF_ORDERS } from '../../../core/limits.ts';
import { holdingThroughout, ONLY_EVIDENCE, whereTried } from '../../../core/proof/prove.ts';
import { claimOf } from '../../../core/proof/ranks.ts';
import { showProof, showTreeAt } from '../../../state/actions/proof.ts';
import { factsOf, useView } from '../../../state/view.ts';
import type { OrderOutcome } from '../../../worker/survey.ts';

interface Props {
  outcomes: OrderOutcome[];
  n: number;
  isTrying: boolean;
}

/** A formula's tree is drawn with the cycle of zeros as its root, so some of its arrows may point against a rank that rises. */
const FROM_THE_TOP = ', taking the highest cycle as the root';

/** The next step after the survey: to the order that may prove the formula, or to the least n at which it fails. */
export function Why({ outcomes, n, isTrying }: Props): ReactNode {
  const isOnTree = useView((view) => factsOf(view).hasTreeOptions);
  const showsFound = useView(({ layout, rank }) => layout === 'order' && rank === undefined);
  const failsAt = outcomes.find(({ row }) => row?.isTree === false)?.settings.n;
  if (failsAt !== undefined)
    return (
      !(isOnTree && failsAt === n) && (
        <div className="row offer">
          <button type="button" onClick={() => showTreeAt(failsAt)}>
            Show why n = {failsAt} gives no tree
          </button>
        </div>
      )
    );
  const rows = outcomes.flatMap(({ proof }) => proof ?? []);
  const isUnfinished = isTrying && rows.at(-1)?.n !== PROOF_ORDERS.to;
  if (rows.length === 0 || isUnfinished || outcomes.some(({ fault }) => fault)) return null;
  // The proof's layout says the same.
  if (isOnTree && showsFound) return null;
  const [order] = holdingThroughout(rows);
  return (
    <p className="why">
      <b>Why?</b>{' '}
      {order
        ? `${claimOf(order)}${order.direction === 'rises' ? FROM_THE_TOP : ''}, ${whereTried(rows)}. ${ONLY_EVIDENCE} `
        : `None of the six built-in ranks shows why the swaps form a tree ${whereTried(rows)}. `}
      <button type="button" className="term" onClick={showProof}>
        {order ? 'Show the order' : 'Try a rank of your own'}
      </button>
    </p>
  );
}
