import { useMemo, useState } from 'react';
import type { Refusal } from '../worker/protocol.ts';
import type { InputOf, TaskName, ValueOf } from '../worker/tasks.ts';
import type { Job } from './ui/Progress.tsx';
import { useStop } from './use-long-task.ts';
import { useTask } from './use-task.ts';

/** The tasks that take `items` and make a row for each, through `makeRows`. */
type SurveyName = {
  [Name in TaskName]: InputOf<Name> extends { items: unknown[] } ? Name : never;
}[TaskName];

type ItemOf<Name extends SurveyName> = InputOf<Name>['items'][number];
type RowOf<Name extends SurveyName> = ValueOf<Name>[number];

export interface Survey<Row> {
  /** The rows so far, in the order of the items. */
  rows: Row[];
  /** For `Progress`. Undefined once every row is there, and while paused. */
  job?: Job;
  refusal?: Refusal;
}

interface Options<Item> {
  /** Names the item that is being worked on, such as "n = 14". */
  nameOf: (item: Item, index: number) => string;
  /** Like Stop, but the view decides it. */
  isPaused?: boolean;
}

const NO_ROWS: never[] = [];

/**
 * Runs a task that makes a row for each item. Stop keeps the rows, and Continue goes on from the first item without one. A
 * new `input` object starts afresh, so memoise it.
 */
export function useSurvey<Name extends SurveyName>(
  name: Name,
  input: InputOf<Name> | undefined,
  { nameOf, isPaused = false }: Options<ItemOf<Name>>,
): Survey<RowOf<Name>> {
  type Rows = RowOf<Name>[];
  const stop = useStop(input);
  const isHalted = isPaused || stop.isStopped;
  const [kept, keep] = useState<{ input: unknown; rows: Rows }>();
  const earlier = kept && kept.input === input ? kept.rows : NO_ROWS;
  const rest = useMemo(() => {
    const items = input?.items.slice(earlier.length);
    return items?.length ? ({ ...input, items } as InputOf<Name>) : undefined;
  }, [input, earlier]);
  const { progress, value, share, refusal } = useTask(name, rest, { isPaused: isHalted });
  const added = (value ?? progress ?? NO_ROWS) as Rows;
  const rows = useMemo(() => [...earlier, ...added], [earlier, added]);
  if (isHalted && added.length > 0) keep({ input, rows });

  const items: ItemOf<Name>[] = input?.items ?? [];
  if (rows.length >= items.length || refusal || isPaused) return { rows, refusal };
  const next = nameOf(items[rows.length], rows.length);
  const job = {
    ...stop,
    doing: `Trying ${next}`,
    stopped: `Stopped at ${next}`,
    share: (rows.length + (share ?? 0)) / items.length,
    stepShare: share,
  };
  return { rows, job };
}
