import type { MouseEventHandler } from 'react';

const DOUBLE_CLICK_MS = 600;

/**
 * The handler of a button that changes the screen. The second click of a double click would land on the new screen,
 * so it is ignored: both one that follows this click, and one that follows the click that opened this screen.
 */
export function leaveBy(leave: () => void): MouseEventHandler {
  return ({ detail }) => {
    if (detail > 1) return;
    const options = { capture: true, signal: AbortSignal.timeout(DOUBLE_CLICK_MS) };
    for (const type of ['mousedown', 'click', 'dblclick'] as const)
      addEventListener(type, ignoreIfSecond, options);
    leave();
  };
}

function ignoreIfSecond(event: MouseEvent): void {
  if (event.detail < 2) return;
  event.preventDefault();
  event.stopPropagation();
}
