import { Play, Square } from 'lucide-react';
import { useEffect, useId, useState, type ReactNode } from 'react';

/** Work that is not finished. */
export interface Job {
  /** What it is doing, such as "Trying n = 14", and what to say in place of that once it is stopped. */
  doing: string;
  stopped: string;
  /** How much of the whole is done, from 0 to 1, if that is known. After Stop, how much is kept. */
  share?: number;
  /** How much of the step that `doing` names is done, if that is known. */
  stepShare?: number;
  isStopped: boolean;
  setStopped: (isStopped: boolean) => void;
}

/** Work that ends sooner shows nothing. */
const QUIET_MS = 600;

/** Several jobs under one bar and one button. It shows the one that is furthest behind, of those that are running. */
export function together(all: (Job | undefined)[]): Job | undefined {
  const jobs = all.filter((job) => job !== undefined);
  const [behind] = jobs.toSorted(
    (a, b) => Number(a.isStopped) - Number(b.isStopped) || (a.share ?? 0) - (b.share ?? 0),
  );
  return (
    behind && {
      ...behind,
      setStopped: (isStopped) => jobs.forEach((job) => job.setStopped(isStopped)),
    }
  );
}

function Unfinished({ doing, stopped, share, stepShare, isStopped, setStopped }: Job): ReactNode {
  const [isShown, setShown] = useState(isStopped);
  const wordsId = useId();
  useEffect(() => {
    const timer = setTimeout(() => setShown(true), QUIET_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!isShown) return null;
  const percent = stepShare === undefined ? '…' : `: ${Math.floor(100 * stepShare)}%`;
  return (
    // The figure changes too often to be read out by a live region round this one.
    <div className="progress" role="group" aria-label="Progress" aria-live="off">
      <span id={wordsId}>{isStopped ? stopped : doing + percent}</span>
      <progress value={isStopped ? (share ?? 0) : share} aria-label={doing} />
      <button
        type="button"
        aria-describedby={wordsId}
        // The second click of a double click, or a held Enter, would undo the first.
        onClick={({ detail }) => detail > 1 || setStopped(!isStopped)}
        onKeyDown={(event) => event.repeat && event.key === 'Enter' && event.preventDefault()}
      >
        {isStopped ? <Play /> : <Square fill="currentColor" className="stop" />}
        {!isStopped ? 'Stop' : share ? 'Continue' : 'Run again'}
      </button>
    </div>
  );
}

/** What a job is doing, a bar, and one button that stops it and lets it go on, so that the focus stays. */
export function Progress({ job }: { job?: Job }): ReactNode {
  return job && <Unfinished {...job} />;
}
