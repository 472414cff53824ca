/** Keys that follow each other this closely in one control, as when an arrow is held, are one run. */
const PAUSE_MS = 1000;

let run: { target: EventTarget | null } | undefined;
let lastKeyTime = -Infinity;
let isKeyDown = false;

const isRecent = (time = performance.now()): boolean => time <= lastKeyTime + PAUSE_MS;

/** The same object for as long as one run of keys lasts. */
export const currentKeyRun = (): object | undefined => (isRecent() ? run : undefined);

/** The page may miss a key's release, so one that has stopped repeating no longer counts. */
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
