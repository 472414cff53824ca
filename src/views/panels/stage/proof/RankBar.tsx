import { Check, Unlink, X } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { paperRankOf } from '../../../../core/proof/paper-ranking.ts';
import { firstFailure, holdsIn, ordersOf, type ProofRow } from '../../../../core/proof/prove.ts';
import {
  PAPER,
  RANK_NAMES,
  RANKS,
  TYPED,
  type DirectedRank,
} from '../../../../core/proof/ranks.ts';
import { RANK_EXAMPLE } from '../../../../core/proof/typed-rank.ts';
import type { Settings } from '../../../../core/settings/settings.ts';
import { InputError } from '../../../../core/text/input-error.ts';
import { chooseRank } from '../../../../state/actions/proof.ts';
import { chooseOrder } from '../../../../state/actions/settings.ts';
import { NOT_TRIED, OrderButtons, type OrderLook } from '../../../notation/OrderButtons.tsx';
import { Problem } from '../../../ui/Problem.tsx';
import { useField } from '../../../ui/use-field.ts';
import { useKept } from '../../../ui/use-kept.ts';
import type { Proof } from './use-proof.ts';

function lookOf(row: ProofRow | undefined, order: DirectedRank): OrderLook {
  if (!row) return NOT_TRIED;
  if (row.circuit) return { kind: 'bad', mark: <Unlink />, words: 'the swaps do not form a tree' };
  return holdsIn(row, order)
    ? { kind: 'good', mark: <Check />, words: 'the rank holds' }
    : { kind: 'bad', mark: <X />, words: 'the rank fails' };
}

function titleInMenu(name: string, rows: ProofRow[]): string {
  const title = name === PAPER ? 'the paper’s order' : RANKS[name].title;
  if (rows.length === 0) return title;
  const n = Math.max(...ordersOf(name).map((order) => firstFailure(rows, order)));
  return `${title} (${n === Infinity ? 'holds' : `fails at n = ${n}`})`;
}

function RankField({ text, fault }: { text: string; fault?: string }): ReactNode {
  const hintId = useId();
  const { input, problem } = useField(
    text,
    (typed, edit) => {
      if (typed.trim() === '') throw new InputError(`Type an expression, such as ${RANK_EXAMPLE}.`);
      chooseRank(typed.trim(), edit);
    },
    text,
  );
  const message = problem.children ?? fault;
  return (
    <>
      <input
        {...input}
        className="bits"
        aria-label="Your rank"
        aria-invalid={message !== undefined}
        aria-describedby={message ? problem.id : hintId}
        autoCapitalize="off"
      />
      <Problem id={problem.id}>{message}</Problem>
      {!message && (
        <p id={hintId} className="muted">
          Write Python. <code>states</code> lists a cycle’s states, starting with the least. A tuple
          breaks ties. Both directions are tried.
        </p>
      )}
    </>
  );
}

interface Props {
  settings: Settings;
  written?: string;
  proof: Proof;
}

/** Chooses the rank, and shows the n at which it holds. */
export function RankBar({ settings, written, proof }: Props): ReactNode {
  const { order, orders, rows, fault } = proof;
  const isTyped = order.rank === TYPED;
  const [lastTyped, keepTyped] = useKept('typed rank', RANK_EXAMPLE);
  if (isTyped && written !== lastTyped) keepTyped(written!);
  const names = paperRankOf(settings) === PAPER ? [PAPER, ...RANK_NAMES] : RANK_NAMES;
  return (
    <div className="rank-bar">
      <label>
        Rank by
        <select
          value={order.rank}
          onChange={({ target: { value } }) =>
            chooseRank(value === TYPED ? lastTyped : value === PAPER ? undefined : value)
          }
        >
          {names.map((name) => (
            <option key={name} value={name}>
              {titleInMenu(name, rows)}
            </option>
          ))}
          <option value={TYPED}>your own expression</option>
        </select>
      </label>
      {isTyped ? <RankField text={written!} fault={fault} /> : <Problem>{fault}</Problem>}
      <OrderButtons
        label="The rank at each n"
        orders={orders}
        current={settings.n}
        lookAt={(n) =>
          lookOf(
            rows.find((row) => row.n === n),
            order,
          )
        }
        onChoose={chooseOrder}
      />
    </div>
  );
}
