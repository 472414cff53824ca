import { joinCycles } from '../core/joining/run-rule.ts';
import { PROOF_ORDERS } from '../core/limits.ts';
import { bestLine, conclusionOf } from '../core/proof/line.ts';
import {
  firstFailure,
  holdingThroughout,
  longestLasting,
  nameOfRank,
  ONLY_EVIDENCE,
  ordersOf,
  proveAt,
  rankingOf,
  whereTried,
  type Candidates,
  type ProofRow,
} from '../core/proof/prove.ts';
import { claimOf, RANK_NAMES, RANKS, type DirectedRank } from '../core/proof/ranks.ts';
import { RANK_EXAMPLE } from '../core/proof/typed-rank.ts';
import type { MissingRow } from '../core/registers/register.ts';
import type { Settings } from '../core/settings/settings.ts';
import { parseOrders, parseSurvey } from '../core/survey/orders.ts';
import { InputError } from '../core/text/input-error.ts';
import { listInWords, plainText } from '../core/text/notation.ts';
import { printRows } from './rows.ts';
import type { BinaryOptions } from './settings.ts';
import { explainMissing, tableOf, type Column } from './table.ts';

export type ProveOptions = BinaryOptions & { orders?: string; rank?: string; json?: boolean };

function columnsFor(names: string[]): Column<ProofRow>[] {
  const directions = (row: ProofRow, name: string): string =>
    row.ranks.flatMap(({ rank, direction }) => (rank === name ? [direction] : [])).join();
  return [
    ['tree', (row) => (row.circuit ? 'no' : 'yes')],
    ...names.map((name): Column<ProofRow> => [name, (row) => directions(row, name) || undefined]),
  ];
}

function describeNoTree({ n, circuit = [], cutOff = [] }: ProofRow): string {
  return [
    `The swaps first fail to be a tree at n = ${n}, so no rank can prove the rule.`,
    circuit.length > 0 && `A shortest circuit has the labels ${circuit.join(', ')}, in this order.`,
    cutOff.length > 0 && `Cut off from the rest: ${listInWords(cutOff)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function describeHolding(orders: DirectedRank[], rows: ProofRow[]): string {
  const meanings = new Set(orders.flatMap(({ rank }) => RANKS[rank]?.meaning ?? []));
  const claims = orders.map((order) => `${claimOf(order)}, ${whereTried(rows)}.`);
  return [...claims, ...meanings, ONLY_EVIDENCE].join('\n');
}

function describeFailure(all: Settings[], rows: ProofRow[], { names, typed }: Candidates): string {
  if (names.length > 1)
    return `None of the six ranks holds ${whereTried(rows)}. Try one of your own, as in --rank "${RANK_EXAMPLE}".`;
  const orders = longestLasting(rows, ordersOf(names[0]));
  const n = firstFailure(rows, orders[0]);
  const joining = joinCycles(all.find((settings) => settings.n === n)!);
  const ranking = rankingOf(joining, names[0], typed);
  const { line } = bestLine(joining, orders, () => ranking);
  return `The rank first fails at n = ${n}. ${plainText(conclusionOf(line))}`;
}

export async function prove({ orders, rank, json, ...written }: ProveOptions): Promise<void> {
  const typed = rank?.trim();
  if (typed === '')
    throw new InputError(`The rank is empty. Give an expression, such as "${RANK_EXAMPLE}".`);
  const names = typed === undefined ? RANK_NAMES.toSorted() : [nameOfRank(typed)];
  const candidates = { names, typed };
  const items = parseSurvey(written, orders === undefined ? PROOF_ORDERS : parseOrders(orders));
  const tried = (rows: (ProofRow | MissingRow)[]): ProofRow[] =>
    rows.filter((row) => 'ranks' in row);
  const made = await printRows({
    items,
    rowOf: (each) => ('missing' in each ? each : proveAt(each, candidates)),
    format: (rows) => tableOf(columnsFor(names), rows),
    json,
    summarise: (rows) => ({ ranks: holdingThroughout(tried(rows)) }),
  });
  const rows = tried(made);
  const holding = holdingThroughout(rows);
  if (holding.length === 0) process.exitCode = 1;
  if (json) return;
  explainMissing(made);
  const noTree = rows.find(({ circuit }) => circuit);
  const all = items.filter((each) => 'rule' in each);
  if (noTree) console.error(describeNoTree(noTree));
  else if (holding.length > 0) console.error(describeHolding(holding, rows));
  else console.error(describeFailure(all, rows, candidates));
}
