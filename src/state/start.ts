import { joinAtState } from '../core/joining/joining.ts';
import { isEditOf, withOrder } from '../core/settings/changes.ts';
import { describeSettings } from '../core/settings/describe.ts';
import { haveSameCycles, type Settings } from '../core/settings/settings.ts';
import { unicodeText } from '../core/text/notation.ts';
import type { Result } from '../worker/worker.ts';
import { connectAddress } from './address.ts';
import { connectColourScheme } from './colour-scheme.ts';
import { useHand } from './hand.ts';
import { joinPlayer, walkPlayer } from './playback.ts';
import { connectPresenting } from './present.ts';
import { compute, useResult } from './result.ts';
import { clearSelection, pointAt, useSelection } from './selection.ts';
import { useSettings } from './settings.ts';
import { useEdits } from './tree-edits.ts';
import { useView } from './view.ts';
import { prepareWalk } from './walk.ts';

/** However many joins there are, playing them all takes no longer than this at first. */
const LONGEST_PLAY_SECONDS = 45;
/** Joins a second at which each can be read: one in nearly three seconds. */
const READING_RATE = 2 ** -1.5;

function pauseAll(): void {
  joinPlayer.pause();
  walkPlayer.pause();
}

function onSettings(settings: Settings, before: Settings): void {
  document.title = `${unicodeText(describeSettings(settings))} · de Bruijn Lab`;
  pauseAll();
  recompute();
  if (useView.getState().start?.length !== settings.n) useView.setState({ start: undefined });
  const { pin } = useView.getState();
  if (pin) useView.setState({ pin: withOrder(pin, settings.n) });
  if (!haveSameCycles(before, settings)) {
    useView.setState({ hand: undefined });
    useHand.setState({ earlier: [] }, true);
  }
  if (!isEditOf(before, settings)) useEdits.setState({ earlier: [] });
}

/** Starts the work for the current settings. */
export function recompute(): void {
  void compute();
  void prepareWalk();
}

function openingStep(result: Result, before: Result, wasFinished: boolean): number {
  // Someone who is comparing finished pictures wants the next one finished too.
  if (wasFinished) return result.tree.child.length;
  // After a change to the tree, the join that it made is the one to see.
  const { cycle, state } = useSelection.getState();
  if (cycle === undefined || !isEditOf(before.settings, result.settings)) return 0;
  const made = state === undefined ? -1 : joinAtState(result, state);
  return (made >= 0 ? made : result.tree.joinOfCycle[cycle]) + 1;
}

function onResult(result: Result | undefined, before: Result | undefined): void {
  const joins = result?.tree.child.length ?? 0;
  const { step, last, rate } = joinPlayer.use.getState();
  const hasSameCycles = haveSameCycles(result?.settings, before?.settings);
  if (!hasSameCycles) clearSelection();
  pointAt(undefined);
  joinPlayer.load(
    joins,
    result && before ? openingStep(result, before, step === last && last > 0) : 0,
    hasSameCycles ? rate : Math.max(READING_RATE, joins / LONGEST_PLAY_SECONDS),
  );
  void prepareWalk();
}

/** Connects the stores, in the direction address → settings → result → playback. */
export function startState(): void {
  connectColourScheme();
  connectPresenting();
  useSettings.subscribe(onSettings);
  useResult.subscribe(({ result, working }, before) => {
    if (result !== before.result || (before.working && !working)) onResult(result, before.result);
  });
  useView.subscribe(({ mode, start }, before) => {
    if (mode !== before.mode) pauseAll();
    if (start !== before.start) void prepareWalk();
  });
  const initial = useSettings.getState();
  connectAddress();
  if (useSettings.getState() === initial) onSettings(initial, initial);
}
