import { isKeyHeld } from './key-run.ts';
import { showOutdatedAddress } from './notice.ts';
import type { Origin } from './settings.ts';

/** One entry of the browser's history. All but the hash is in its `history.state`. */
export interface Entry {
  hash: string;
  origin: Origin;
  /** Set if this step changed none of the view options in `lookOf`, such as the tab. Undo then keeps the current ones. */
  keepsLook?: boolean;
  /** This entry's index among the page's entries. `newest` is the highest index. */
  index: number;
  newest: number;
  /** The index of an entry ahead that is no longer a step. It is kept here so that it outlasts a reload. */
  dropped?: number;
  /** Set once the browser has stopped adding entries or moving between them. Every step then rewrites this entry. */
  isOnlyEntry?: boolean;
}

type Job = { type: 'push' | 'replace'; entry: Entry } | { type: 'go'; index: number };

// Writes are throttled by a token bucket, since browsers limit them. The strictest, older Safari, allows 100 in 30
// s.
const BURST = 20;
const MS_PER_WRITE = 400;
/** `history.go` can fail silently, so it is retried after this long. */
const LONGEST_MOVE_MS = 2000;
/** Enough tries to outlast Chromium's rate limit, which drops every call for up to 10 s. */
const MOST_TRIES_TO_MOVE = 8;
/** The user is told if the browser refuses for this long. */
const WARN_AFTER_MS = 3000;

const jobs: Job[] = [];
let current: Entry = { hash: '', origin: {}, index: -1, newest: -1 };
let allowance = BURST;
/** The `history.go` that has been requested but has not yet happened. */
let move: { to: number; tries: number } | undefined;
let [retryTimer, moveTimer, warningTimer]: (ReturnType<typeof setTimeout> | undefined)[] = [];
let onLand: (entry: Entry, by: 'link' | 'browser' | 'page') => void;

/** An iframe shares its host's history, so it keeps to one entry and never goes back. */
const keepsToOneEntry = (): boolean => window !== top || current.isOnlyEntry === true;

/**
 * The index of the oldest entry that the browser still has. Browsers keep only the last 50 or 100, so all earlier
 * steps share this entry.
 */
export function oldestEntry(): number {
  return current.newest + 1 - (keepsToOneEntry() ? 1 : history.length);
}

const entryFor = (index: number): number => Math.max(index, oldestEntry());
const isOnEntry = (index: number): boolean => entryFor(index) === entryFor(current.index);

function warnIfStuck(): void {
  warningTimer ??= setTimeout(() => showOutdatedAddress(window === top), WARN_AFTER_MS);
}

function settleWarning(isOutdated: boolean): void {
  clearTimeout(warningTimer);
  warningTimer = undefined;
  showOutdatedAddress(isOutdated);
}

/** Writes an entry, and returns whether that worked. On a refusal Safari throws, and Chromium does nothing. */
function write(entry: Entry, isNew: boolean, hash = entry.hash): boolean {
  const { origin, keepsLook, index, newest, dropped, isOnlyEntry = current.isOnlyEntry } = entry;
  const stateBefore: unknown = history.state;
  const { href } = new URL(hash, location.href);
  try {
    const method = isNew && !keepsToOneEntry() ? 'pushState' : 'replaceState';
    history[method]({ origin, keepsLook, index, newest, dropped, isOnlyEntry }, '', href);
  } catch {
    return false;
  }
  if (location.href !== href || history.state === stateBefore) return false;
  current = { ...entry, hash, isOnlyEntry };
  settleWarning(hash !== entry.hash);
  return true;
}

/** Switches to a single history entry, and writes only the latest step to it. Undo still works, from memory. */
function fallBackToOneEntry(isNew: boolean): boolean {
  const latest = jobs.findLast((job) => job.type !== 'go')?.entry;
  if (!latest || !write({ ...latest, isOnlyEntry: true }, isNew)) return false;
  jobs.length = 0;
  move = undefined;
  return true;
}

/**
 * Asks the browser to go to this entry, and returns whether it is there yet. Until it is, a write would overwrite
 * another step.
 */
function goTo(index: number): boolean {
  if (keepsToOneEntry() || isOnEntry(index)) {
    move = undefined;
    return true;
  }
  // While Ctrl+Z is held, wait. The browser then moves once, when the key is released.
  if (isKeyHeld()) return false;
  const tries = move?.tries ?? 0;
  if (tries >= MOST_TRIES_TO_MOVE && fallBackToOneEntry(true)) return true;
  move = { to: entryFor(index), tries: tries + 1 };
  moveTimer = setTimeout(() => (moveTimer = undefined), LONGEST_MOVE_MS);
  warnIfStuck();
  history.go(move.to - entryFor(current.index));
  return false;
}

/** Returns false if the job must be tried again later. */
function runJob(job: Job): boolean {
  if (job.type === 'go') return goTo(job.index);
  // Throttle only a replace that has no job behind it. A push cannot wait, since Back needs the new entry at once.
  if (job.type === 'replace' && jobs.length === 1 && allowance === 0) return false;
  allowance = Math.max(0, allowance - 1);
  const isNew = job.type === 'push';
  const isDone =
    write(job.entry, isNew) ||
    // Once Safari's history is full it refuses new entries for good, but still rewrites one.
    fallBackToOneEntry(false) ||
    // If the new address is too long for the browser, the step gets an entry with the old one.
    write(job.entry, isNew, location.hash);
  if (!isDone) warnIfStuck();
  return isDone;
}

function retryLater(): void {
  retryTimer ??= setTimeout(() => {
    retryTimer = undefined;
    allowance = Math.min(BURST, allowance + 1);
    runJobs();
  }, MS_PER_WRITE);
}

function runJobs(): void {
  while (jobs.length > 0 && moveTimer === undefined && runJob(jobs[0])) jobs.shift();
  if (allowance < BURST || jobs.length > 0) retryLater();
}

/** Queues a job. Jobs run in order, as soon as the browser allows. Consecutive moves are merged into one. */
export function tellBrowser(job: Job): void {
  const last = jobs.at(-1);
  const lastMove = jobs.findLastIndex(({ type }) => type !== 'replace');
  if (job.type === 'go' && jobs[lastMove]?.type === 'go') jobs.length = lastMove;
  if (job.type === 'replace' && last && last.type !== 'go') last.entry = job.entry;
  else jobs.push(job);
  runJobs();
}

/** Handles the browser's arrival at an entry. An entry with no state is new: the user typed it or followed a link. */
function land(isLoading = false): void {
  const { hash } = location;
  const saved = history.state as Entry | null;
  const next = current.index + 1;
  const { isOnlyEntry } = current;
  if (saved?.index !== undefined)
    current = { ...saved, hash, newest: Math.max(current.newest, saved.index) };
  else if (hash !== current.hash || next === 0)
    current = { hash, origin: {}, index: next, newest: next };
  current.isOnlyEntry ||= isOnlyEntry;

  const wasAsked = saved !== null && move !== undefined && isOnEntry(move.to);
  clearTimeout(moveTimer);
  moveTimer = move = undefined;
  settleWarning(false);
  if (!wasAsked) jobs.length = 0;
  const by = wasAsked ? 'page' : saved && !isLoading ? 'browser' : 'link';
  if (jobs.every((job) => job.type !== 'go' || isOnEntry(job.index))) onLand(current, by);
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
  addEventListener('keyup', runJobs, true);
  land(true);
}
