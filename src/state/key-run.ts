/** Keys that follow each other this closely in one control, as in typing "12", are one run. */
const PAUSE_MS = 1000;

let run: { target: EventTarget | null; until: number; hasChanged: boolean } | undefined;

/** Notes a change, and says whether the same run of keys has made one already. */
export function continuesKeyRun(): boolean {
  if (!run || performance.now() > run.until) return false;
  const { hasChanged } = run;
  run.hasChanged = true;
  return hasChanged;
}

export function endKeyRun(): void {
  run = undefined;
}

export function watchKeyRuns(): void {
  function onKeyDown({ target, repeat, timeStamp }: KeyboardEvent): void {
    const goesOn = run?.target === target && (repeat || timeStamp <= run.until);
    run = { target, until: performance.now() + PAUSE_MS, hasChanged: goesOn && run!.hasChanged };
  }
  addEventListener('keydown', onKeyDown, true);
  addEventListener('keyup', ({ key }) => (key === 'Enter' || key === ' ') && endKeyRun(), true);
  addEventListener('input', ({ target }) => target !== run?.target && endKeyRun(), true);
  for (const type of ['pointerdown', 'focusin']) addEventListener(type, endKeyRun, true);
}
