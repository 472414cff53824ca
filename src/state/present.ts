import { useView } from './view.ts';

/** Call it from a click or a key: browsers grant the full screen to nothing else. */
export function togglePresenting(): void {
  const present = !useView.getState().present;
  useView.setState({ present });
  if (present) fillScreen();
}

/** A phone or an iframe may refuse, and the window is then filled instead. */
export function fillScreen(): void {
  if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
}

export function stopPresenting(): void {
  useView.setState({ present: false });
}

export function connectPresenting(): void {
  document.addEventListener(
    'fullscreenchange',
    () => document.fullscreenElement ?? stopPresenting(),
  );
  useView.subscribe(({ present }, before) => {
    if (present === before.present) return;
    document.documentElement.toggleAttribute('data-present', present);
    if (!present && document.fullscreenElement) void document.exitFullscreen();
  });
}
