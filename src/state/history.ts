/**
 * The undo history. Each undo step is also an entry in the browser's history, so Back and Undo agree. The steps are
 * kept in memory too, so that Undo need not wait for the browser, and can go back past its oldest entry.
 */

import { create } from 'zustand';
import { oldestEntry, tellBrowser, watchBrowser, type Entry } from './history-writer.ts';

export type Step = Pick<Entry, 'hash' | 'origin' | 'keepsLook'>;

/** How a step is reached: as a link, or by Undo, Redo, Back or Forward, which may keep the present tab and mode. */
export type Visit = 'link' | 'revisit' | 'revisit, same look';

export const useHistory = create(() => ({ canUndo: false, canRedo: false }));

/** The undo steps, by index. After a reload, each is undefined until the browser visits its entry. */
const steps: (Step | undefined)[] = [];
let [index, newest] = [0, 0];
/** The index of the step on screen. It lags behind `index` while a step is fetched from the browser. */
let shown = 0;
/** The index of the step that `dropStep` removed. The browser still has its entry, but Redo must not go there. */
let dropped: number | undefined;
let open: (step: Step, visit: Visit) => void;

/** Undo and Redo keep the current view options, such as the tab, unless a step that they cross changed them. */
function visitBetween(from: number, to: number): Visit {
  const crossed = Array.from(steps.slice(Math.min(from, to) + 1, Math.max(from, to) + 1));
  return crossed.every((step) => step?.keepsLook) ? 'revisit, same look' : 'revisit';
}

function canReach(to: number): boolean {
  return (
    to >= 0 && to <= newest && to !== dropped && (steps[to] !== undefined || to >= oldestEntry())
  );
}

function publish(type: 'push' | 'replace'): void {
  const step = steps[index];
  if (step) {
    shown = index;
    tellBrowser({ type, entry: { ...step, index, newest, dropped } });
  }
  useHistory.setState({ canUndo: canReach(index - 1), canRedo: canReach(index + 1) });
}

export function addStep(step: Step): void {
  steps.length = newest = ++index;
  steps[index] = step;
  dropped = undefined;
  publish('push');
}

/** Removes the newest undo step, which turned out to change nothing. `step` describes the page as it is now. */
export function dropStep(step: Step): void {
  updateStep(step);
  dropped = index--;
  tellBrowser({ type: 'go', index });
  steps[index] = { ...steps[index], ...step };
  publish('replace');
}

export function updateStep(step: Step): void {
  const known = steps[index];
  if (!known || (known.hash === step.hash && known.origin.draft === step.origin.draft)) return;
  steps[index] = { ...steps[index], ...step };
  publish('replace');
}

export function moveInHistory(by: -1 | 1): void {
  if (!canReach(index + by)) return;
  index += by;
  tellBrowser({ type: 'go', index });
  const step = steps[index];
  if (step) open(step, visitBetween(shown, index));
  publish('replace');
}

/** Calls `listener` to show a step: now for the initial address, and later on each Undo, Redo or navigation. */
export function startHistory(listener: typeof open): void {
  open = listener;
  watchBrowser((entry, by) => {
    if (by === 'page' && steps[index]) return;
    ({ index, newest } = entry);
    steps.length = newest + 1;
    if (by === 'link') ({ dropped } = entry);
    if (index === dropped) dropped = undefined;
    const { hash, origin, keepsLook } = entry;
    steps[index] = { hash, origin, keepsLook };
    open(steps[index]!, by === 'link' ? 'link' : visitBetween(shown, index));
    publish('replace');
  });
}
