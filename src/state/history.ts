/**
 * The one history. Each step is an entry of the browser's, so Back and Undo agree. Steps are also
 * kept here, so that Undo need not wait for the browser and reaches further back than it does.
 */

import { create } from 'zustand';
import { oldestEntry, tellBrowser, watchBrowser, type Entry } from './history-writer.ts';

export type Step = Pick<Entry, 'hash' | 'origin'>;

export const useHistory = create(() => ({ canUndo: false, canRedo: false }));

/** After a reload, a step is unknown until the browser has gone to it. */
const steps: (Step | undefined)[] = [];
let [index, newest] = [0, 0];
/** The index of a step that `dropStep` took back. The browser still has its entry, but Redo does not go there. */
let dropped: number | undefined;
let open: (step: Step, isRevisited: boolean) => void;

function canReach(to: number): boolean {
  return (
    to >= 0 && to <= newest && to !== dropped && (steps[to] !== undefined || to >= oldestEntry())
  );
}

function publish(type: 'push' | 'replace'): void {
  const step = steps[index];
  if (step) tellBrowser({ type, entry: { ...step, index, newest } });
  useHistory.setState({ canUndo: canReach(index - 1), canRedo: canReach(index + 1) });
}

export function addStep(step: Step): void {
  steps.length = newest = ++index;
  steps[index] = step;
  dropped = undefined;
  publish('push');
}

/** Takes back the newest step, which has turned out to change nothing. `step` is what is on the page. */
export function dropStep(step: Step): void {
  updateStep(step);
  dropped = index--;
  tellBrowser({ type: 'go', index });
  steps[index] = step;
  publish('replace');
}

export function updateStep(step: Step): void {
  const known = steps[index];
  if (!known || (known.hash === step.hash && known.origin.draft === step.origin.draft)) return;
  steps[index] = step;
  publish('replace');
}

export function moveInHistory(by: -1 | 1): void {
  if (!canReach(index + by)) return;
  index += by;
  tellBrowser({ type: 'go', index });
  const step = steps[index];
  if (step) open(step, true);
  publish('replace');
}

/** `listener` puts a step on the page: the first one now, and later each that is gone to. */
export function startHistory(listener: typeof open): void {
  open = listener;
  watchBrowser((entry, by) => {
    if (by === 'page' && steps[index]) return;
    ({ index, newest } = entry);
    steps.length = newest + 1;
    if (by === 'link' || index === dropped) dropped = undefined;
    open((steps[index] = { hash: entry.hash, origin: entry.origin }), by !== 'link');
    publish('replace');
  });
}
