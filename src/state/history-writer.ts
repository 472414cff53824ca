import type { Origin } from './settings.ts';

/** One entry of the browser's history. All but the hash is in its `history.state`. */
export interface Entry {
  hash: string;
  origin: Origin;
  /** Its number among this page's entries, and that of the last of them. */
  index: number;
  newest: number;
}

type Job = { type: 'push' | 'replace'; entry: Entry } | { type: 'go'; index: number };

// Browsers refuse frequent writes; the strictest, older Safari, allows 100 in 30 s.
const BURST = 20;
const MS_PER_WRITE = 400;
/** A browser that refuses to go back says nothing. */
const LONGEST_MOVE_MS = 2000;

const jobs: Job[] = [];
let current: Entry = { hash: '', origin: {}, index: -1, newest: -1 };
let allowance = BURST;
let refill: ReturnType<typeof setTimeout> | undefined;
let moving: ReturnType<typeof setTimeout> | undefined;
let onLand: (entry: Entry, by: 'link' | 'browser' | 'page') => void;

/** An iframe shares its host's history, so it keeps to one entry and never goes back. */
const isFramed = (): boolean => window !== top;

/** Browsers keep only the last 50 or 100 entries. The oldest then stands in for those before it. */
export function oldestEntry(): number {
  return current.newest + 1 - (isFramed() ? 1 : history.length);
}

/**
 * Says whether the browser took it: when writes come too fast Safari throws, and Chromium drops
 * them without a word. An address that is too long for the browser stays as it was.
 */
function write(entry: Entry, isNew: boolean, hash = entry.hash): boolean {
  const { origin, index, newest } = entry;
  try {
    const { href } = new URL(hash, location.href);
    history[isNew && !isFramed() ? 'pushState' : 'replaceState'](
      { origin, index, newest },
      '',
      href,
    );
    if (location.href === href) current = entry;
    return current === entry;
  } catch {
    return hash !== location.hash && write(entry, isNew, location.hash);
  }
}

function go(index: number): void {
  const distance = Math.max(index, oldestEntry()) - Math.max(current.index, oldestEntry());
  if (distance === 0) return;
  moving = setTimeout(() => land(), LONGEST_MOVE_MS);
  history.go(distance);
}

function runJobs(): void {
  for (; jobs.length > 0 && moving === undefined; jobs.shift()) {
    const [job] = jobs;
    // Only a last rewrite can wait: a new step must be there for Back at once.
    if (job.type === 'replace' && jobs.length === 1 && allowance === 0) break;
    allowance = Math.max(0, allowance - 1);
    if (job.type === 'go') go(job.index);
    else if (!write(job.entry, job.type === 'push')) break;
  }
  if (allowance === BURST) return;
  refill ??= setTimeout(() => {
    refill = undefined;
    allowance++;
    runJobs();
  }, MS_PER_WRITE);
}

/** Does the jobs in order, each as soon as the browser allows. */
export function tellBrowser(job: Job): void {
  const last = jobs.at(-1);
  if (job.type === 'replace' && last && last.type !== 'go') last.entry = job.entry;
  else jobs.push(job);
  runJobs();
}

/** The browser is on another entry. One with no state is new: its address was typed or followed. */
function land(isLoading = false): void {
  const wasAsked = moving !== undefined;
  clearTimeout(moving);
  moving = undefined;
  if (!wasAsked) jobs.length = 0;
  const { hash } = location;
  const saved = history.state as Entry | null;
  const next = current.index + 1;
  if (saved?.index !== undefined)
    current = { ...saved, hash, newest: Math.max(current.newest, saved.index) };
  else if (hash !== current.hash || next === 0)
    current = { hash, origin: {}, index: next, newest: next };
  const by = wasAsked ? 'page' : saved && !isLoading ? 'browser' : 'link';
  if (!jobs.some(({ type }) => type === 'go')) onLand(current, by);
  runJobs();
}

/** Reports the entry that the page opened on, and each that the browser goes to later. */
export function watchBrowser(listener: typeof onLand): void {
  onLand = listener;
  history.scrollRestoration = 'manual';
  // After a visit to another site, the entries ahead may be that site's. Redo must not go there.
  const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (load?.type === 'reload') current.newest = (history.state as Entry | null)?.newest ?? -1;
  addEventListener('pageshow', ({ persisted }) => {
    if (!persisted) return;
    current.newest = -1;
    land();
  });
  addEventListener('popstate', () => land());
  land(true);
}
