/** Every action that changes the settings or the view ends here. */

import { formatAddress } from './address-format.ts';
import { refreshAddress, writeAddress } from './address.ts';
import type { Opening } from './compute.ts';
import { addStep, dropStep } from './history.ts';
import { currentKeyRun } from './key-run.ts';
import { dismissNotice, showNotice, useNotice } from './notice.ts';
import { planChange, type Changes, type Intent, type Snapshot } from './plan-change.ts';
import { useOrigin, useSettings } from './settings.ts';
import { show } from './show.ts';
import { FIRST_VIEW, useView, type ViewState } from './view.ts';

/** Changes how the work is looked at. That is no step of history. */
export function changeView(changes: Partial<ViewState>, opening?: Opening): void {
  show(useSettings.getState(), { ...useView.getState(), ...changes }, opening);
  refreshAddress();
}

/**
 * Identifies one edit that arrives in several versions: the 6 and then the 64 typed into a field, each
 * repeat of a held key, or each better tree of a search. A version replaces the one before it. Any object will do.
 */
export type Edit = object;

let latest: { edit: Edit; before: Snapshot; view: ViewState; hasStep: boolean } | undefined;

/** What a change applies to: the stores as they were when its edit began, unless something else has changed them since. */
export function snapshotBefore(edit = currentKeyRun()): Snapshot {
  const view = useView.getState();
  if (edit && latest?.edit === edit && latest.view === view) return latest.before;
  return { settings: useSettings.getState(), view, origin: useOrigin.getState() };
}

/** The user's work as text: all that a step of history stands for. */
function workOf({ settings, view: { hand, pin, learn } }: Snapshot): string {
  return formatAddress({ settings, scene: { ...FIRST_VIEW, step: 0, hand, pin, learn } });
}

/** Changes the user's work, as one step of history, and says what of it stayed behind. */
export function changeWork(
  changes: Changes,
  { edit = currentKeyRun(), ...intent }: Intent & { edit?: Edit } = {},
): void {
  const before = snapshotBefore(edit);
  const { after, losses } = planChange(before, changes, intent);
  const hadStep = latest?.before === before && latest.hasStep;
  const hasStep = workOf(after) !== workOf(before);
  // A note lasts as long as its step. An error goes at any action.
  if (hasStep || hadStep || useNotice.getState().tone === 'error') dismissNotice();
  if (losses.length > 0)
    showNotice(`${losses.map(({ notice }) => notice).join(' ')} Undo takes you back.`, 'note');

  if (hasStep && !hadStep) writeAddress();
  useOrigin.setState(after.origin, true);
  show(after.settings, after.view);
  if (hasStep === hadStep) refreshAddress();
  else writeAddress(hasStep ? addStep : dropStep);
  latest = edit && { edit, before, view: after.view, hasStep };
}
