import { useSyncExternalStore } from 'react';

function subscribe(onChange: () => void): () => void {
  const stop = new AbortController();
  // A query can only tell when the ratio stops being what it is now.
  function watch(): void {
    const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener('change', watch, { once: true, signal: stop.signal });
    onChange();
  }
  watch();
  addEventListener('resize', onChange, { signal: stop.signal });
  return () => stop.abort();
}

/** Device pixels to one CSS pixel. It changes with the zoom, and on the way to another screen. */
export function usePixelRatio(): number {
  return useSyncExternalStore(subscribe, () => devicePixelRatio);
}
