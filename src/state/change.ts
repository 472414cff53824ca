/** Every action that changes the settings or the view does so through `changeWork` or `changeView`. */

import { shallow } from 'zustand/shallow';
import { formatAddress } from './address-format.ts';
import { refreshAddress, writeAddress } from './address.ts';
import type { Opening } from './compute.ts';
import { addStep, dropStep } from './history.ts';
import { currentKeyRun } from './key-run.ts';
import { dismissNotice, showNotice, useNotice } from './notice.ts';
import { pinsIn } from './pins.ts';
import { planChange, type Changes, type Intent, type Snapshot } from './plan-change.ts';
import { useOrigin, useSpec } from './settings.ts';
import { show } from './show.ts';
import { FIRST_VIEW, lookOf, useView, type ViewState } from './view.ts';

/** Changes only the view, such as the tab or the layout. It adds no undo step. */
export function changeView(changes: Partial<ViewState>, opening?: Opening): void {
  show(useSpec.getState(), { ...useView.getState(), ...changes }, opening);
  refreshAddress();
}

/**
 * A token that groups several changes into one undo step: typing 6 and then 64 in a field, the repeats of a held
 * key, or the better trees of a search. Each change replaces the previous one. Any object will do, since only its
 * identity matters.
 */
export type Edit = object;

let latest: { edit: Edit; before: Snapshot; view: ViewState; hasStep: boolean } | undefined;

/**
 * The state to apply a change to: the stores as they were when `edit` began. If something else has changed them
 * since, it is their current state.
 */
export function snapshotBefore(edit = currentKeyRun()): Snapshot {
  const view = useView.getState();
  if (edit && latest?.edit === edit && latest.view === view) return latest.before;
  return { spec: useSpec.getState(), view, origin: useOrigin.getState() };
}

/** Serialises the parts of a snapshot that count as work. A change adds an undo step only if this text changes. */
function workOf({ spec, view, origin: { draft } }: Snapshot): string {
  const { hand, learn, paper, rank } = view;
  const address = formatAddress({
    spec,
    scene: { ...FIRST_VIEW, ...pinsIn(view), step: 0, hand, learn, paper, rank },
  });
  return JSON.stringify([address, draft]);
}

/** Changes the user's work as one undo step, and shows a notice of anything that the change discarded. */
export function changeWork(
  changes: Changes,
  { edit = currentKeyRun(), ...intent }: Intent & { edit?: Edit } = {},
): void {
  const before = snapshotBefore(edit);
  const { after, losses } = planChange(before, changes, intent);
  const hadStep = latest?.before === before && latest.hasStep;
  const hasStep = workOf(after) !== workOf(before);
  const keepsLook = shallow(lookOf(after.view), lookOf(before.view));
  // A note stays until the work changes again. An error is dismissed even by a change that adds no undo step.
  if (hasStep || hadStep || useNotice.getState().tone === 'error') dismissNotice();
  if (losses.length > 0)
    showNotice(`${losses.map(({ notice }) => notice).join(' ')} Undo takes you back.`, 'note');

  if (hasStep && !hadStep) writeAddress();
  useOrigin.setState(after.origin, true);
  show(after.spec, after.view);
  if (hasStep === hadStep) refreshAddress();
  else writeAddress(hasStep ? (step) => addStep({ ...step, keepsLook }) : dropStep);
  latest = edit && { edit, before, view: after.view, hasStep };
}
