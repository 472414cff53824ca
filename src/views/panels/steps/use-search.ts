import { useEffect, useRef, useState } from 'react';
import type { OnProgress } from '../../../core/generate/positions/positions.ts';
import { messageOf } from '../../../core/text/input-error.ts';

interface Search {
  /** Starts a search, in place of any earlier one. */
  run(task: (signal: AbortSignal, onProgress: OnProgress) => Promise<void>): void;
  cancel: () => void;
  /** How far its pass has got, while there is one. */
  share?: number;
  failure?: string;
}

/** One search at a time, which ends with the component. */
export function useSearch(): Search {
  const inFlight = useRef<AbortController>(undefined);
  const [status, setStatus] = useState<Pick<Search, 'share' | 'failure'>>({});
  useEffect(() => () => inFlight.current?.abort(), []);

  function cancel(): void {
    inFlight.current?.abort();
    setStatus({});
  }
  function run(task: Parameters<Search['run']>[0]): void {
    cancel();
    const { signal } = (inFlight.current = new AbortController());
    task(signal, (share) => setStatus({ share })).then(
      () => setStatus({}),
      (error) => signal.aborted || setStatus({ failure: messageOf(error) }),
    );
  }
  return { run, cancel, ...status };
}
