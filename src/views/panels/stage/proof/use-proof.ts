import { useMemo, useState } from 'react';
import type { Joining } from '../../../../core/joining/joining.ts';
import { MAX_CYCLES_IN_LINE, PROOF_ORDERS } from '../../../../core/limits.ts';
import { bestLine, type Line } from '../../../../core/proof/line.ts';
import { builtInRanking, paperRankOf } from '../../../../core/proof/paper-ranking.ts';
import {
  longestLasting,
  nameOfRank,
  ordersOf,
  type ProofRow,
} from '../../../../core/proof/prove.ts';
import { PAPER, RANK_NAMES, TYPED, type DirectedRank } from '../../../../core/proof/ranks.ts';
import { typedRanking } from '../../../../core/proof/typed-rank.ts';
import type { Settings } from '../../../../core/settings/settings.ts';
import type { Job } from '../../../ui/Progress.tsx';
import { nameOfOrder, useRuleAcross } from '../../../use-rule-survey.ts';
import { useSurvey } from '../../../use-survey.ts';
import { useTask } from '../../../use-task.ts';

export interface Proof {
  /** The order that is shown. */
  order: DirectedRank;
  /** The n to be tried, and the rows so far. */
  orders: number[];
  rows: ProofRow[];
  job?: Job;
  /** The message of a fault in the typed rank or the formula. */
  fault?: string;
  /** Absent if there are too many cycles, or a typed rank has given no values. */
  line?: Line;
  /** Set while `line` is that of the rank before. */
  isStale: boolean;
}

const NO_ROWS: ProofRow[] = [];

/** Tries the ranks at each n. A rule that fits none of the usual n, such as a custom tree, is tried at its own. */
function useRows(
  settings: Settings,
  typed?: string,
): Pick<Proof, 'orders' | 'rows' | 'job' | 'fault'> {
  const { all } = useRuleAcross(settings, PROOF_ORDERS);
  const alone = all.length === 0 ? settings : undefined;
  const hasPaperOrder = paperRankOf(settings) === PAPER;
  const input = useMemo(() => {
    const names = [...RANK_NAMES, ...(hasPaperOrder ? [PAPER] : []), ...(typed ? [TYPED] : [])];
    return { items: alone ? [alone] : all, candidates: { names, typed } };
  }, [all, alone, hasPaperOrder, typed]);
  const { rows, job, refusal } = useSurvey('prove', input, { nameOf: nameOfOrder });
  return { orders: input.items.map(({ n }) => n), rows, job, fault: refusal?.message };
}

/** `written` is the rank that the user chose. With none, it is the paper's, or else the one that holds to the largest n. */
export function useProof(joining: Joining, written: string | undefined): Proof {
  const { settings, cycles } = joining;
  const chosen = written === undefined ? paperRankOf(settings) : nameOfRank(written);
  const text = chosen === TYPED ? written : undefined;
  const survey = useRows(settings, text);

  const isDrawn = cycles.count <= MAX_CYCLES_IN_LINE;
  const { value: values, refusal } = useTask(
    'evaluateRank',
    useMemo(() => (text && isDrawn ? { settings, text } : undefined), [settings, text, isDrawn]),
  );

  // The rows count only once they have all come, so that the line is not rearranged for each.
  const rows = survey.job?.isStopped === false ? NO_ROWS : survey.rows;
  const found = useMemo((): Pick<Proof, 'order' | 'line'> => {
    const orders = longestLasting(rows, (chosen ? [chosen] : RANK_NAMES).flatMap(ordersOf));
    if (!isDrawn || (text && !values)) return { order: orders[0] };
    return bestLine(joining, orders, (rank) =>
      values ? typedRanking(joining.cycles, values) : builtInRanking(rank, joining),
    );
  }, [joining, rows, chosen, isDrawn, text, values]);

  const [last, setLast] = useState(found.line);
  if (found.line && found.line !== last) setLast(found.line);
  const line = found.line ?? (last?.joining === joining ? last : undefined);
  const fault = refusal?.message ?? survey.fault;
  return { ...survey, rows, fault, order: found.order, line, isStale: line !== found.line };
}
