/** Keeps the stores and the current history entry in sync. */

import { InputError } from '../core/text/input-error.ts';
import { formatAddress, parseAddress } from './address-format.ts';
import { currentPlace } from './compute.ts';
import { updateStep, type Step, type Visit } from './history.ts';
import { dismissNotice, showNotice } from './notice.ts';
import { useOrigin, useSpec } from './settings.ts';
import { show } from './show.ts';
import { lookOf, NO_ALPHABET, onOfferedTab, useView, type ViewState } from './view.ts';

/**
 * The stores' hash when they were last synced. The address is rewritten only when that changes, so a faulty address
 * stays in the bar for the user to correct.
 */
let lastHash = '';

function currentHash(changes?: Partial<ViewState>): string {
  const scene = { ...useView.getState(), ...currentPlace(), ...changes };
  return formatAddress({ spec: useSpec.getState(), scene });
}

/** A link to exactly what is on screen. */
export function currentLink(): string {
  return new URL(currentHash(), location.href).href;
}

/** A link that opens what is on screen as a presentation. */
export function presentingLink(): string {
  return new URL(currentHash({ present: true }), location.href).href;
}

export function writeAddress(write = updateStep): void {
  write({ hash: (lastHash = currentHash()), origin: useOrigin.getState() });
}

export function refreshAddress(): void {
  if (currentHash() !== lastHash) writeAddress();
}

/** The view to show after Back or Forward. Unlike a link, they never open a dialog, or start or stop a presentation. */
function revisited(view: ViewState, visit: Visit): ViewState {
  const shown = useView.getState();
  return {
    ...view,
    ...(visit === 'revisit, same look' && lookOf(shown)),
    present: shown.present,
    exportPart: shown.exportPart && view.exportPart,
    ...(!shown.symbols && NO_ALPHABET),
  };
}

export function openStep({ hash, origin }: Step, visit: Visit): void {
  dismissNotice();
  try {
    const { spec, scene, remarks } = parseAddress(hash);
    const { step, cycle, state, ...linked } = scene;
    if (remarks.length > 0) showNotice(remarks.join(' '));
    useOrigin.setState(origin, true);
    const view = onOfferedTab(visit === 'link' ? linked : revisited(linked, visit));
    // `step` counts joins in one mode and bits in the other.
    show(spec, view, { place: { step: view.mode === linked.mode ? step : 0, cycle, state } });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    showNotice(`The link’s settings were not used. ${error.message}`);
    show(useSpec.getState(), useView.getState(), { place: currentPlace() });
  }
  if (visit === 'link') lastHash = currentHash();
  else writeAddress();
}
