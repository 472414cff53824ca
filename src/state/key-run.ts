/**
 * Key presses in one control that are at most this far apart, as when an arrow key is held, form one run. A run
 * makes one undo step.
 */
const PAUSE_MS = 1000;

let run: { target: EventTarget | null } | undefined;
let lastKeyTime = -Infinity;
let isKeyDown = false;

const isRecent = (time = performance.now()): boolean => time <= lastKeyTime + PAUSE_MS;

/** A token for the current run of key presses, if any. It is the same object throughout the run. */
export const currentKeyRun = (): object | undefined => (isRecent() ? run : undefined);

/** The page may miss a keyup event, so a key that has stopped repeating counts as released. */
export const isKeyHeld = (): boolean => isKeyDown && isRecent();

export function watchKeyRuns(): void {
  const endRun = (): void => (run = undefined);
  function onKeyDown({ target, repeat, timeStamp }: KeyboardEvent): void {
    if (run?.target !== target || !(repeat || isRecent(timeStamp))) run = { target };
    [lastKeyTime, isKeyDown] = [performance.now(), true];
  }
  function onKeyUp({ key }: KeyboardEvent): void {
    isKeyDown = false;
    if (key === 'Enter' || key === ' ') endRun();
  }
  addEventListener('keydown', onKeyDown, true);
  addEventListener('keyup', onKeyUp, true);
  addEventListener('input', ({ target }) => target !== run?.target && endRun(), true);
  for (const type of ['pointerdown', 'focusin']) addEventListener(type, endRun, true);
}
