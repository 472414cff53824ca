import { joinAtState } from '../core/joining/joining.ts';
import { MAX_BEADS_ORDER, MAX_PICTURE_ORDER, stretchSteps } from '../core/limits.ts';
import { searchCycles } from '../core/registers/cycle-search.ts';
import { cycleName } from '../core/registers/cycles.ts';
import { isEditOf } from '../core/settings/changes.ts';
import { haveSameCycles, sameSettings } from '../core/settings/settings.ts';
import { messageOf } from '../core/text/input-error.ts';
import { formatCount, plainText } from '../core/text/notation.ts';
import { walkAlong, walkRound, type Arrival } from '../core/walk/walk.ts';
import { allZeros } from '../core/words/bits.ts';
import { runTask } from '../worker/client.ts';
import type { Result } from '../worker/pictures.ts';
import { Refusal } from '../worker/protocol.ts';
import type { Scene } from './address-format.ts';
import { showNotice } from './notice.ts';
import { activePlayer, joinPlayer, walkPlayer } from './playback.ts';
import { useResult, type ResultState } from './result.ts';
import { clearSelection, pointAt, useSelection } from './selection.ts';
import { useSettings } from './settings.ts';
import { useView } from './view.ts';

/** Where playback and the selection are, as a link has it. */
type LinkedPlace = Pick<Scene, 'step' | 'cycle'>;

/** What is known of where to begin: from a link, or from the way that a walk's start was reached. */
export interface Opening {
  place?: LinkedPlace;
  arrival?: Arrival;
}

/** However many joins there are, playing them all takes no longer than this at first. */
const LONGEST_PLAY_SECONDS = 45;
/** Joins a second at which each can be read: one in nearly three seconds. */
const READING_RATE = 2 ** -1.5;

let inFlight = new AbortController();
/** It is held until there are steps and cycles to go to. */
let pending: Opening = {};

export function currentPlace(): LinkedPlace {
  const { result } = useResult.getState();
  const { cycle } = useSelection.getState();
  // While the next result is awaited, a name means something only if the cycles stay the same.
  const isNamed = cycle !== undefined && haveSameCycles(result?.settings, useSettings.getState());
  const name = isNamed ? plainText(cycleName(result!.cycles, cycle)) : undefined;
  return pending.place ?? { step: activePlayer().use.getState().step, cycle: name };
}

function goToPlace({ step, cycle }: LinkedPlace, result: Result | undefined): void {
  const { last } = activePlayer().use.getState();
  if (step > last) showNotice(`The link’s step is past the end, which is ${formatCount(last)}.`);
  activePlayer().goTo(step);
  try {
    useSelection.setState(result && cycle ? searchCycles(result.cycles, cycle) : {}, true);
  } catch (error) {
    showNotice(`The link’s “cycle” is not used. ${messageOf(error)}`);
  }
}

function openingStep(result: Result, before: Result): number {
  // Someone who is comparing finished pictures wants the next one finished too.
  const { step, last } = joinPlayer.use.getState();
  if (step === last && last > 0) return result.tree.child.length;
  // After a change to the tree, the join that it made is the one to see.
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
  // A short walk is slow enough for each step to be read.
  const steps = walk?.steps ?? 0;
  walkPlayer.load(steps, 0, steps === before.walk?.steps ? undefined : steps <= 64 ? 0.5 : 2);
  if (!walk) return;
  const { place } = pending;
  pending = {};
  if (place) goToPlace(place, result);
}

/** Computes the joining and the walk for the current settings, cancelling any earlier work. */
export function compute(opening = pending): void {
  inFlight.abort();
  const { signal } = (inFlight = new AbortController());
  pending = opening;
  const settings = useSettings.getState();
  const { n } = settings;
  const { start = allZeros(n), tab } = useView.getState();
  const { result: last } = useResult.getState();
  if (last && sameSettings(last.settings, settings))
    return finish({ result: last, walk: walkRound(last, start) });

  async function walkFor(steps: number, arrival = opening.arrival): Promise<Outcome> {
    const bits = await runTask('stretch', { settings, start, length: steps + n + 1 }, { signal });
    return { walk: walkAlong(settings, bits, arrival) };
  }

  /** Only a formula is refused here. If it leaves one cycle without a tree, that can still be walked. */
  async function explainRefusal(error: unknown): Promise<Outcome> {
    if (!(error instanceof Refusal)) throw error;
    const faulty = { noTree: { settings, fault: error.message } };
    if (n > MAX_PICTURE_ORDER) return faulty;
    const diagnosis = await runTask('diagnose', settings, { signal });
    if (!diagnosis) return faulty;
    const arrival = start.includes('1') ? opening.arrival : { position: 0n };
    const walked = diagnosis.cyclesLeft === 1 && (await walkFor(2 ** n, arrival));
    return { ...walked, noTree: { settings, diagnosis } };
  }

  async function joinAndWalk(): Promise<Outcome> {
    if (n > MAX_PICTURE_ORDER) return walkFor(stretchSteps(n));
    const task =
      (tab === 'rings' || tab === 'graph') && n <= MAX_BEADS_ORDER ? 'joinWithRings' : 'join';
    const result = await runTask(task, settings, { signal });
    return { result, walk: walkRound(result, start) };
  }
  const run = (): Promise<Outcome> => joinAndWalk().catch(explainRefusal);
  useResult.setState({ working: true, failure: undefined });
  void run()
    // One failure may be chance, so a fresh worker gets a second try before the user is told.
    .catch(run)
    .catch((error) => ({ failure: messageOf(error) }))
    .then((outcome) => signal.aborted || finish(outcome));
}
