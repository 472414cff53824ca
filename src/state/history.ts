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
let open: (step: Step, isRevisited: boolean) => void;

function canReach(to: number): boolean {
  return to >= 0 && to <= newest && (steps[to] !== undefined || to >= oldestEntry());
}

function publish(type: 'push' | 'replace'): void {
  const step = steps[index];
  if (step) tellBrowser({ type, entry: { ...step, index, newest } });
  useHistory.setState({ canUndo: canReach(index - 1), canRedo: canReach(index + 1) });
}

export function addStep(step: Step): void {
  steps.length = newest = ++index;
  steps[index] = step;
  publish('push');
}

export function updateStep(step: Step): void {
  if (!steps[index] || steps[index]?.hash === step.hash) return;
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
    open((steps[index] = entry), by !== 'link');
    publish('replace');
  });
}
