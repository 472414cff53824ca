import { describeSettings } from '../core/settings/describe.ts';
import { sameSettings, type Settings } from '../core/settings/settings.ts';
import { unicodeText } from '../core/text/notation.ts';
import { compute, type Opening } from './compute.ts';
import { hasPlayback, joinPlayer, walkPlayer } from './playback.ts';
import { stopSearch, useSearch } from './search.ts';
import { useSettings } from './settings.ts';
import { useView, type ViewState } from './view.ts';

/** Writes settings and a view to the stores, and updates what depends on them: search, playback, result and title. */
export function show(settings: Settings, view: ViewState, opening?: Opening): void {
  const isNew = !sameSettings(settings, useSettings.getState());
  const isOtherMode = view.mode !== useView.getState().mode;
  // Any change stops a running tree search, except the search's own change to a better tree.
  if (!isNew || settings !== useSearch.getState().run?.best.settings) stopSearch();
  if (isNew) useSettings.setState(settings, true);
  useView.setState(view, true);
  if (isNew || isOtherMode || !hasPlayback()) {
    joinPlayer.pause();
    walkPlayer.pause();
  }
  if (isNew || opening) compute(opening ?? {});

  document.title = `${unicodeText(describeSettings(settings))} · de Bruijn Lab`;

  if (!view.present && document.fullscreenElement) void document.exitFullscreen();
}
