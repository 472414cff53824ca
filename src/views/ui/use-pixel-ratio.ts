import { useSyncExternalStore } from 'react';

function subscribe(onChange: () => void): () => void {
  const stop = new AbortController();
  // A media query matches one particular ratio, so each change needs a new query.
  function watch(): void {
    const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener('change', watch, { once: true, signal: stop.signal });
    onChange();
  }
  watch();
  addEventListener('resize', onChange, { signal: stop.signal });
  return () => stop.abort();
}

/** Device pixels per CSS pixel. This changes when the page is zoomed or the window moves to another monitor. */
export function usePixelRatio(): number {
  return useSyncExternalStore(subscribe, () => devicePixelRatio);
}
