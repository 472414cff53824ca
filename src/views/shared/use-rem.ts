import { useSyncExternalStore } from 'react';

let pixels: number | undefined;
window.addEventListener('resize', () => (pixels = undefined));

function subscribe(onChange: () => void): () => void {
  window.addEventListener('resize', onChange);
  return () => window.removeEventListener('resize', onChange);
}

/** The pixels in one rem, which grows with the window. */
export function useRem(): number {
  return useSyncExternalStore(
    subscribe,
    () => (pixels ??= parseFloat(getComputedStyle(document.documentElement).fontSize)),
  );
}
