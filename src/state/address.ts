import { searchCycles } from '../core/registers/cycle-search.ts';
import { cycleName } from '../core/registers/cycles.ts';
import { haveSameCycles } from '../core/settings/settings.ts';
import { InputError, messageOf } from '../core/text/input-error.ts';
import { formatCount, plainText } from '../core/text/notation.ts';
import { formatAddress, parseAddress, type Scene } from './address-format.ts';
import { continuesGesture, watchGestures } from './gesture.ts';
import { useHand } from './hand.ts';
import { createHistoryWriter } from './history-writer.ts';
import { showNotice } from './notice.ts';
import { activePlayer, joinPlayer, walkPlayer } from './playback.ts';
import { useResult } from './result.ts';
import { useSelection } from './selection.ts';
import { changeSettings, useSettings } from './settings.ts';
import { useView } from './view.ts';
import { useWalk } from './walk.ts';
import { isWorking } from './working.ts';

/** The step and the selection change too often to be worth writing before they rest. */
const REST_MS = 250;

let isReading = false;
/** A link's step and cycle, held until there are steps and cycles to go to. */
let awaited: Pick<Scene, 'step' | 'cycle'> | undefined;
/** The address is rewritten only when this is out of date, so a faulty one stays to be corrected. */
let lastHash = '';
let restTimer: ReturnType<typeof setTimeout> | undefined;

const writer = createHistoryWriter({
  write(hash, isNewEntry) {
    history[isNewEntry ? 'pushState' : 'replaceState'](null, '', hash);
    // Chromium drops a write that it refuses, without a word.
    return location.href === new URL(hash, location.href).href;
  },
});

function selectedName(): string | undefined {
  const { result } = useResult.getState();
  const { cycle } = useSelection.getState();
  // While the next result is awaited, a name means something only if the cycles stay the same.
  const isCurrent = result && haveSameCycles(result.settings, useSettings.getState());
  return isCurrent && cycle !== undefined ? plainText(cycleName(result.cycles, cycle)) : undefined;
}

function currentHash(): string {
  const place = awaited ?? { step: activePlayer().use.getState().step, cycle: selectedName() };
  return formatAddress({
    settings: useSettings.getState(),
    scene: { ...useView.getState(), ...place },
  });
}

/** A link to exactly what is on screen. */
export function currentLink(): string {
  return new URL(currentHash(), location.href).href;
}

function selectByName(name: string | undefined): void {
  const { result } = useResult.getState();
  try {
    useSelection.setState(result && name ? searchCycles(result.cycles, name) : {}, true);
  } catch (error) {
    showNotice(`The link’s “cycle” is not used. ${messageOf(error)}`);
  }
}

function goToAwaitedPlace(): void {
  const { last } = activePlayer().use.getState();
  if (!awaited || isWorking() || !useWalk.getState().walk) return;
  const { step, cycle } = awaited;
  awaited = undefined;
  if (step > last) showNotice(`The link’s step is past the end, which is ${formatCount(last)}.`);
  activePlayer().goTo(step);
  selectByName(cycle);
}

function readAddress(): void {
  isReading = true;
  writer.cancel();
  try {
    const { settings, scene, remarks } = parseAddress(location.hash);
    const { step, cycle, ...view } = scene;
    useView.setState(view, true);
    changeSettings(settings);
    // New cycles clear the swaps made by hand, but these came with them.
    useView.setState({ hand: view.hand });
    useHand.setState({ earlier: [] }, true);
    if (remarks.length > 0) showNotice(remarks.join(' '));
    awaited = { step, cycle };
    goToAwaitedPlace();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    showNotice(`The link’s settings were not used. ${error.message}`);
  } finally {
    isReading = false;
    lastHash = currentHash();
  }
}

function writeAddress(isNewEntry = false): void {
  if (isReading || currentHash() === lastHash) return;
  writer.write((lastHash = currentHash()), isNewEntry);
}

function writeAtRest(): void {
  clearTimeout(restTimer);
  restTimer = setTimeout(() => writeAddress(), REST_MS);
}

/** Keeps the address and the page in step. Only a gesture that changes the settings or the lesson's step adds to history. */
export function connectAddress(): void {
  watchGestures();
  useSettings.subscribe(() => {
    awaited = undefined;
    writeAddress(!continuesGesture());
  });
  // A change of settings can change the view first, and that must not land in the old entry.
  useView.subscribe(({ learn }, before) =>
    queueMicrotask(() => writeAddress(learn !== before.learn)),
  );
  useSelection.subscribe(writeAtRest);
  useResult.subscribe(goToAwaitedPlace);
  useWalk.subscribe(goToAwaitedPlace);
  for (const player of [joinPlayer, walkPlayer]) {
    player.use.subscribe(({ step }, before) => step !== before.step && writeAtRest());
  }
  window.addEventListener('hashchange', readAddress);
  readAddress();
}
