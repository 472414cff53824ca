import { useSyncExternalStore } from 'react';

// The size of a rem changes with the window's size, with the browser's settings and while presenting.
// Observing an off-screen element that is sized in rem detects all three.
const rule = document.body.appendChild(document.createElement('div'));
rule.style.cssText = `position: fixed; top: 0; right: 100%; width: 100rem; height: 1px`;

let pixels: number | undefined;
const listeners = new Set<() => void>();
new ResizeObserver(() => {
  pixels = undefined;
  listeners.forEach((listener) => listener());
}).observe(rule);

function subscribe(onChange: () => void): () => void {
  listeners.add(onChange);
  return () => listeners.delete(onChange);
}

/** The pixels in one rem. */
export function useRem(): number {
  return useSyncExternalStore(
    subscribe,
    () => (pixels ??= parseFloat(getComputedStyle(document.documentElement).fontSize)),
  );
}
