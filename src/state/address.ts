import { InputError } from '../core/input-error.ts';
import { formatCount } from '../core/notation.ts';
import { formatAddress, parseAddress } from './address-format.ts';
import { showNotice } from './notice.ts';
import { activePlayer, joinPlayer, walkPlayer } from './playback.ts';
import { useResult } from './result.ts';
import { changeSettings, useSettings } from './settings.ts';
import { useView } from './view.ts';
import { useWalk } from './walk.ts';
import { isWorking } from './working.ts';

/** Browsers refuse very frequent writes, so the step is written once it rests. */
const REST_MS = 250;

let isReading = false;
/** A link's step, held until there are steps to go to. */
let awaitedStep: number | undefined;
/** The address is rewritten only when this is out of date, so a faulty one stays to be corrected. */
let lastHash = '';
let restTimer: ReturnType<typeof setTimeout> | undefined;

function currentHash(): string {
  const step = awaitedStep ?? activePlayer().use.getState().step;
  return formatAddress({
    settings: useSettings.getState(),
    scene: { ...useView.getState(), step },
  });
}

/** A link to exactly what is on screen. */
export function currentLink(): string {
  return new URL(currentHash(), location.href).href;
}

function goToAwaitedStep(): void {
  const { last } = activePlayer().use.getState();
  if (awaitedStep === undefined || isWorking() || last === 0) return;
  const step = awaitedStep;
  awaitedStep = undefined;
  if (step > last) showNotice(`The link’s step is past the end, which is ${formatCount(last)}.`);
  activePlayer().goTo(step);
}

function readAddress(): void {
  isReading = true;
  try {
    const { settings, scene, remarks } = parseAddress(location.hash);
    const { step, ...view } = scene;
    useView.setState(view, true);
    changeSettings(settings);
    if (remarks.length > 0) showNotice(remarks.join(' '));
    awaitedStep = step;
    goToAwaitedStep();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    showNotice(`The link’s settings were not used. ${error.message}`);
  } finally {
    isReading = false;
    lastHash = currentHash();
  }
}

function writeAddress(method: 'pushState' | 'replaceState'): void {
  if (isReading || currentHash() === lastHash) return;
  history[method](null, '', (lastHash = currentHash()));
}

function writeAtRest(): void {
  clearTimeout(restTimer);
  restTimer = setTimeout(() => writeAddress('replaceState'), REST_MS);
}

/** Keeps the address and the page in step. Only a change of settings adds an entry to history. */
export function connectAddress(): void {
  useSettings.subscribe(() => {
    awaitedStep = undefined;
    writeAddress('pushState');
  });
  // A change of settings can change the view first, and that must not land in the old entry.
  useView.subscribe(() => queueMicrotask(() => writeAddress('replaceState')));
  useResult.subscribe(goToAwaitedStep);
  useWalk.subscribe(goToAwaitedStep);
  for (const player of [joinPlayer, walkPlayer]) {
    player.use.subscribe(({ step }, before) => step !== before.step && writeAtRest());
  }
  window.addEventListener('hashchange', readAddress);
  readAddress();
}
