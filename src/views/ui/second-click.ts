/**
 * Call it from a click that changes the screen. If that was half of a double click, the other half would land on
 * whatever has appeared under the pointer, so it is ignored.
 */
export function ignoreSecondClick(): void {
  function ignore(event: MouseEvent): void {
    if (event.detail !== 2) return;
    event.preventDefault();
    event.stopPropagation();
  }
  for (const type of ['mousedown', 'click'] as const)
    addEventListener(type, ignore, { capture: true, once: true });
}
