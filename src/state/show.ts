import type { BinarySpec } from '../core/sequence/spec.ts';
import { describeSettings } from '../core/settings/describe.ts';
import { sameSettings } from '../core/settings/settings.ts';
import { unicodeText } from '../core/text/notation.ts';
import { compute, type Opening } from './compute.ts';
import { activePlayer, hasPlayback, joinPlayer, walkPlayer } from './playback.ts';
import { stopSearch, useSearch } from './search.ts';
import { currentSettings, useSpec } from './settings.ts';
import { useView, type ViewState } from './view.ts';

/** Writes a spec and a view to the stores, and updates what depends on them: search, playback, result and title. */
export function show(spec: BinarySpec, view: ViewState, opening?: Opening): void {
  const { settings } = spec;
  const isNew = !sameSettings(settings, currentSettings());
  const playerBefore = activePlayer();
  // Any change stops a running tree search, except the search's own change to a better tree.
  if (!isNew || settings !== useSearch.getState().run?.best.settings) stopSearch();
  // Equal settings keep their object, so that views do not work on them again.
  if (isNew || spec.loopLength !== useSpec.getState().loopLength)
    useSpec.setState({ ...spec, settings: isNew ? settings : currentSettings() }, true);
  useView.setState(view, true);
  if (isNew || activePlayer() !== playerBefore || !hasPlayback()) {
    joinPlayer.pause();
    walkPlayer.pause();
  }
  if (isNew || opening) compute(opening ?? {});

  document.title = `${unicodeText(describeSettings(settings))} · de Bruijn Lab`;

  if (!view.present && document.fullscreenElement) void document.exitFullscreen();
}
