/** Keeps the stores and the current history entry in sync. */

import { InputError } from '../core/text/input-error.ts';
import { formatAddress, parseAddress, registerFixingOrder } from './address-format.ts';
import { currentPlace } from './compute.ts';
import { updateStep, type Step } from './history.ts';
import { dismissNotice, showNotice } from './notice.ts';
import { useOrigin, useSettings } from './settings.ts';
import { show } from './show.ts';
import { NO_ALPHABET, useView, type ViewState } from './view.ts';

/**
 * The stores' hash when they were last synced. The address is rewritten only when that changes, so a faulty address
 * stays in the bar for the user to correct.
 */
let lastHash = '';

function currentHash(changes?: Partial<ViewState>): string {
  const scene = { ...useView.getState(), ...currentPlace(), ...changes };
  return formatAddress({ settings: useSettings.getState(), scene });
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
function revisited(view: ViewState): ViewState {
  const { present, exportPart, alphabet } = useView.getState();
  return {
    ...view,
    present,
    exportPart: exportPart && view.exportPart,
    ...(alphabet === undefined && NO_ALPHABET),
  };
}

export function openStep({ hash, origin }: Step, isRevisited: boolean): void {
  dismissNotice();
  try {
    const { settings, scene, remarks } = parseAddress(hash);
    const { step, cycle, ...view } = scene;
    if (remarks.length > 0) showNotice(remarks.join(' '));
    const typedRegister = origin.typedRegister ?? registerFixingOrder(hash);
    useOrigin.setState({ ...origin, typedRegister }, true);
    show(settings, isRevisited ? revisited(view) : view, { place: { step, cycle } });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    showNotice(`The link’s settings were not used. ${error.message}`);
    show(useSettings.getState(), useView.getState(), { place: currentPlace() });
  }
  if (isRevisited) writeAddress();
  else lastHash = currentHash();
}
