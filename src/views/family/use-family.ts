import { useEffect, useState } from 'react';
import type { FamilyRow } from '../../core/family/row.ts';
import type { Settings } from '../../core/settings/settings.ts';
import { messageOf } from '../../core/text/input-error.ts';
import { inWorker } from '../../worker/client.ts';

const NO_ROWS: FamilyRow[] = [];

/** The rows of these members, growing as the worker measures them. A failure goes to the Guard. */
export function useFamily(members: Settings[]): FamilyRow[] {
  const [state, setState] = useState<{
    members: Settings[];
    rows: FamilyRow[];
    failure?: string;
  }>();
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    inWorker(async (api) => {
      let rows = NO_ROWS;
      while (rows.length < members.length) {
        rows = [...rows, ...(await api.measureSome(members.slice(rows.length)))];
        signal.throwIfAborted();
        setState({ members, rows });
      }
    }, signal).catch(
      (error) => signal.aborted || setState({ members, rows: NO_ROWS, failure: messageOf(error) }),
    );
    return () => controller.abort();
  }, [members]);
  if (state?.members !== members) return NO_ROWS;
  if (state.failure !== undefined) throw new Error(state.failure);
  return state.rows;
}
