import { useMemo, type ReactNode } from 'react';
import { MAX_CYCLES_IN_LINE } from '../../../../core/limits.ts';
import { conclusionOf, type Line } from '../../../../core/proof/line.ts';
import { paperRankOf } from '../../../../core/proof/paper-ranking.ts';
import { firstFailure, ONLY_EVIDENCE, whereTried } from '../../../../core/proof/prove.ts';
import { claimOf, RANKS } from '../../../../core/proof/ranks.ts';
import { cycleName } from '../../../../core/registers/cycles.ts';
import type { Settings } from '../../../../core/settings/settings.ts';
import { counted, type Notation } from '../../../../core/text/notation.ts';
import { inLine } from '../../../../layout/in-line.ts';
import { chooseOrder } from '../../../../state/actions/settings.ts';
import { chooseLayout } from '../../../../state/actions/view.ts';
import { useView } from '../../../../state/view.ts';
import type { Result } from '../../../../worker/pictures.ts';
import { Maths } from '../../../notation/Maths.tsx';
import { lineOverlay } from '../../../pictures/tree/line-marks.ts';
import { Progress } from '../../../ui/Progress.tsx';
import { InSlot } from '../../../ui/Slot.tsx';
import { useHoldsSaving } from '../../../ui/use-saver.ts';
import { TreeDrawing } from '../TreeDrawing.tsx';
import './proof.css';
import { RankBar } from './RankBar.tsx';
import { useProof, type Proof } from './use-proof.ts';

interface VerdictProps {
  settings: Settings;
  proof: Proof;
  isChosen: boolean;
}

function Verdict({ settings, proof: { rows, order }, isChosen }: VerdictProps): ReactNode {
  const n = firstFailure(rows, order);
  if (n === Infinity) {
    const isPapers = order.rank === paperRankOf(settings) && order.direction === 'falls';
    return (
      <>
        <b>{claimOf(order)}</b>, {whereTried(rows)}.{' '}
        {isPapers ? 'The paper proves it for every n.' : ONLY_EVIDENCE}
      </>
    );
  }
  const isNoTree = rows.some((row) => row.n === n && row.circuit);
  const failure = isChosen
    ? `This rank first fails at n = ${n}.`
    : `None of the six ranks holds ${whereTried(rows)}. This one lasts longest, and first fails at n = ${n}.`;
  return (
    <>
      <b>
        {isNoTree
          ? `At n = ${n} the swaps do not form a tree, so no rank can hold there.`
          : failure}
      </b>{' '}
      {n !== settings.n && (
        <button type="button" className="term" onClick={() => chooseOrder(n)}>
          Show n = {n}
        </button>
      )}
    </>
  );
}

/** How to read the line. */
function legendOf({ joining, ranking, cycles }: Line, rank: string): Notation {
  const [first, root] = [cycles[0], joining.tree.root].map((each) =>
    cycleName(joining.cycles, each),
  );
  return [
    ranking.textOf && `Under each cycle is its ${RANKS[rank]?.title ?? 'rank'}.`,
    RANKS[rank]?.meaning,
    ranking.bands?.meaning,
    first !== root && `The arrows lead to ${first}, though Play starts at ${root}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function Conclusion({ line }: { line: Line }): ReactNode {
  return (
    <span className={line.breaches.length > 0 ? 'breach' : undefined}>
      <Maths>{conclusionOf(line)}</Maths>
    </span>
  );
}

function Drawing({ line, children }: { line: Line; children: ReactNode }): ReactNode {
  const [layout, overlay] = useMemo(() => [inLine(line), lineOverlay(line)] as const, [line]);
  return <TreeDrawing {...{ layout, overlay, children }} joining={line.joining} />;
}

/** The cycles in the order of a rank, and whether every swap leads to an earlier cycle. */
export default function ProofView({ result }: { result: Result }): ReactNode {
  const { settings, cycles } = result;
  const [written, isPresenting] = [useView(({ rank }) => rank), useView(({ present }) => present)];
  const proof = useProof(result, written);
  const { rows, job, line, order, fault, isStale } = proof;
  useHoldsSaving(isStale && !fault);
  const verdict = rows.length > 0 && (
    <Verdict settings={settings} proof={proof} isChosen={written !== undefined} />
  );
  const current = isStale ? undefined : line;
  return (
    <>
      <InSlot>
        <div
          className="proof-panel"
          role="group"
          aria-label="The order of a proof"
          data-stale={isStale}
        >
          <RankBar settings={settings} written={written} proof={proof} />
          <Progress job={job} />
          <p className="proof-verdict" role="status">
            {verdict}
          </p>
          {current && (
            <>
              <p className="proof-conclusion">
                <Conclusion line={current} />
              </p>
              <p className="muted">
                <Maths>{legendOf(current, order.rank)}</Maths>
              </p>
            </>
          )}
        </div>
      </InSlot>
      {line ? (
        <Drawing line={line}>
          {isPresenting && current && (
            <>
              <span className="detail">
                <Maths>{legendOf(current, order.rank)}</Maths>
              </span>{' '}
              <Conclusion line={current} />
            </>
          )}
        </Drawing>
      ) : (
        <div className="placeholder">
          {fault && cycles.count <= MAX_CYCLES_IN_LINE && (
            <h2>The rank has a fault, so there is no line to draw</h2>
          )}
          {cycles.count > MAX_CYCLES_IN_LINE && (
            <>
              <h2>A line of {counted(cycles.count, 'cycle')} is too crowded</h2>
              <p className="muted">
                The proof is drawn for up to {MAX_CYCLES_IN_LINE} cycles. Lower n.
              </p>
              <button className="primary" onClick={() => chooseLayout(undefined)}>
                Show the tidy tree
              </button>
            </>
          )}
        </div>
      )}
    </>
  );
}
