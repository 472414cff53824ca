import { joinAtState } from '../core/joining/joining.ts';
import { MAX_BEADS_ORDER, MAX_PICTURE_ORDER, stretchSteps } from '../core/limits.ts';
import { searchCycles } from '../core/registers/cycle-search.ts';
import { cycleName } from '../core/registers/cycles.ts';
import { isEditOf } from '../core/settings/changes.ts';
import { haveSameCycles, sameSettings } from '../core/settings/settings.ts';
import { messageOf } from '../core/text/input-error.ts';
import { formatCount, plainText } from '../core/text/notation.ts';
import { walkAlong, walkRound, type Arrival } from '../core/walk/walk.ts';
import { allZeros, stateBits } from '../core/words/bits.ts';
import { runTask } from '../worker/client.ts';
import type { Result } from '../worker/pictures.ts';
import { Refusal } from '../worker/protocol.ts';
import type { Scene } from './address-format.ts';
import { showNotice } from './notice.ts';
import { activePlayer, joinPlayer, walkPlayer } from './playback.ts';
import { cyclesIn, useCheck, useResult, type ResultState } from './result.ts';
import { clearSelection, pointAt, useSelection } from './selection.ts';
import { currentSettings } from './settings.ts';
import { TABS } from './tabs.ts';
import { useView } from './view.ts';

/** The playback step and the selection, in the form that a link stores. */
type LinkedPlace = Pick<Scene, 'step' | 'cycle' | 'state'>;

/** Where to start once the result is ready: the `place` from a link, or how the walk's start state was reached. */
export interface Opening {
  place?: LinkedPlace;
  arrival?: Arrival;
}

/** The default rate is raised, if need be, so that playing all the joins takes no longer than this. */
const LONGEST_PLAY_SECONDS = 45;
/** The default rate in joins a second, slow enough to read each: about one every three seconds. */
const READING_RATE = 2 ** -1.5;

let inFlight = new AbortController();
/** The opening to apply when the computation finishes. Until then, its step and cycle do not exist. */
let pending: Opening = {};

export function currentPlace(): LinkedPlace {
  const result = cyclesIn(useResult.getState());
  const { cycle, state } = useSelection.getState();
  // The result may be out of date. Its cycle names are valid only if the new settings have the same cycles.
  const isNamed = cycle !== undefined && haveSameCycles(result?.settings, currentSettings());
  const name = isNamed ? plainText(cycleName(result!.cycles, cycle)) : undefined;
  const bits = isNamed && state !== undefined ? stateBits(state, result!.cycles.n) : undefined;
  return pending.place ?? { step: activePlayer().use.getState().step, cycle: name, state: bits };
}

function goToPlace({ step, cycle, state }: LinkedPlace): void {
  const result = cyclesIn(useResult.getState());
  const { last } = activePlayer().use.getState();
  if (step > last)
    showNotice(
      `The link asks for a step after the last one, so step ${formatCount(last)}, the last, is shown.`,
    );
  activePlayer().goTo(step);
  try {
    const sought = state ?? cycle;
    useSelection.setState(result && sought ? searchCycles(result.cycles, sought) : {}, true);
  } catch (error) {
    showNotice(`The link’s “cycle” is not used. ${messageOf(error)}`);
  }
}

function openingStep(result: Result, before: Result): number {
  // If playback was at the end, start the new result at its end too, so that finished pictures can be compared.
  const { step, last } = joinPlayer.use.getState();
  if (step === last && last > 0) return result.tree.child.length;
  // After an edit to the tree, show the new join.
  const { cycle, state } = useSelection.getState();
  if (cycle === undefined || !isEditOf(before.settings, result.settings)) return 0;
  const made = state === undefined ? -1 : joinAtState(result, state);
  return (made >= 0 ? made : result.tree.joinOfCycle[cycle]) + 1;
}

function loadJoins(result: Result | undefined, before: Result | undefined): void {
  const joins = result?.tree.child.length ?? 0;
  const hasSameCycles = haveSameCycles(result?.settings, before?.settings);
  if (!hasSameCycles) clearSelection();
  pointAt(undefined);
  joinPlayer.load(
    joins,
    result && before ? openingStep(result, before) : 0,
    hasSameCycles ? undefined : Math.max(READING_RATE, joins / LONGEST_PLAY_SECONDS),
  );
}

type Outcome = Omit<ResultState, 'working'>;

function finish(outcome: Outcome): void {
  const { result, walk } = outcome;
  const before = useResult.getState();
  useResult.setState({ ...outcome, working: false }, true);
  if (result !== before.result) loadJoins(result, before.result);
  if (outcome.noTree) clearSelection();
  // A short walk plays slowly, so that each step can be read.
  const steps = walk?.steps ?? 0;
  walkPlayer.load(steps, 0, steps === before.walk?.steps ? undefined : steps <= 64 ? 0.5 : 2);
  if (!walk && !outcome.noTree?.diagnosis) return;
  const { place } = pending;
  pending = {};
  if (place) goToPlace(place);
}

export function stopComputing(): void {
  inFlight.abort();
  finish({ isStopped: true });
}

/** Computes the joining and the walk for the current settings, cancelling any earlier work. */
export function compute(opening = pending): void {
  inFlight.abort();
  const { signal } = (inFlight = new AbortController());
  const options = { signal, onShare: (share?: number) => useCheck.setState({ share }) };
  options.onShare();
  pending = opening;
  const settings = currentSettings();
  const { n } = settings;
  const { start = allZeros(n), tab } = useView.getState();
  const { result: last } = useResult.getState();
  if (last && sameSettings(last.settings, settings))
    return finish({ result: last, walk: walkRound(last, start) });

  async function walkFor(steps: number, arrival = opening.arrival): Promise<Outcome> {
    const bits = await runTask('stretch', { settings, start, length: steps + n + 1 }, options);
    return { walk: walkAlong(settings, bits, arrival) };
  }

  /**
   * Explains why the worker refused a formula (no other rule is refused). If the formula leaves one cycle but no
   * tree, the walk is still computed.
   */
  async function explainRefusal(error: unknown): Promise<Outcome> {
    if (!(error instanceof Refusal)) throw error;
    const faulty = { noTree: { settings, fault: error.message } };
    if (n > MAX_PICTURE_ORDER) return faulty;
    const diagnosis = await runTask('diagnose', settings, options);
    if (!diagnosis) return faulty;
    const arrival = start.includes('1') ? opening.arrival : { position: 0n };
    const walked = diagnosis.cyclesLeft === 1 && (await walkFor(2 ** n, arrival));
    return { ...walked, noTree: { settings, diagnosis } };
  }

  async function joinAndWalk(): Promise<Outcome> {
    if (n > MAX_PICTURE_ORDER) return walkFor(stretchSteps(n));
    const task = TABS[tab].needsRings && n <= MAX_BEADS_ORDER ? 'joinWithRings' : 'join';
    const result = await runTask(task, settings, options);
    return { result, walk: walkRound(result, start) };
  }
  const run = (): Promise<Outcome> => joinAndWalk().catch(explainRefusal);
  useResult.setState({ working: true, failure: undefined, isStopped: false });
  void run()
    // A failure may be transient, so retry once on a fresh worker before telling the user.
    .catch(run)
    .catch((error) => ({ failure: messageOf(error) }))
    .then((outcome) => signal.aborted || finish(outcome));
}
