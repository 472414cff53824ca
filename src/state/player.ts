import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { clamp } from '../layout/geometry.ts';

interface PlayerState {
  /** The number of steps taken. All that is shown follows from it. */
  step: number;
  /** `step`, throttled for text displays. It lags a little in fast playback, which leaves more time for drawing. */
  told: number;
  last: number;
  /** Where the animation is. It trails `step` by less than one. */
  position: number;
  playing: boolean;
  /** Steps a second. */
  rate: number;
}

/** A cursor over precomputed steps. */
export interface Player {
  use: UseBoundStore<StoreApi<PlayerState>>;
  /** Starts afresh with a new number of steps, and perhaps a new rate. */
  load: (last: number, step: number, rate?: number) => void;
  goTo: (step: number) => void;
  stepBy: (steps: number) => void;
  toggle: () => void;
  pause: () => void;
  setRate: (rate: number) => void;
}

/** Steps a second at which a single step is animated, when the chosen rate is slower. */
const SINGLE_STEP_RATE = 1.4;
/** A longer gap between frames means that the tab was hidden. Capping it makes playback resume where it was. */
const LONGEST_FRAME_SECONDS = 0.25;
/** The least time between updates of `told` in playback. Text that changes faster cannot be read. */
const TELLING_SECONDS = 0.25;

export function createPlayer(): Player {
  const use = create<PlayerState>(() => ({
    step: 0,
    told: 0,
    last: 0,
    position: 0,
    playing: false,
    rate: 1,
  }));
  const { getState, setState } = use;
  let isAnimating = false;
  let untold = 0;

  function advance(seconds: number): void {
    const { step, told, last, position, playing, rate } = getState();
    if (playing) {
      const next = Math.min(last, position + rate * seconds);
      const reached = Math.ceil(next);
      untold += seconds;
      const isTold = reached === last || untold >= TELLING_SECONDS;
      if (isTold && reached !== told) untold = 0;
      setState({
        position: next,
        step: reached,
        told: isTold ? reached : told,
        playing: reached < last,
      });
    } else {
      const reach = Math.max(rate, SINGLE_STEP_RATE) * seconds;
      setState({ position: clamp(step, position - reach, position + reach) });
    }
  }

  function animate(then: number): void {
    const { playing, position, step } = getState();
    isAnimating = playing || position !== step;
    if (!isAnimating) return;
    requestAnimationFrame((now) => {
      advance(clamp((now - then) / 1000, 0, LONGEST_FRAME_SECONDS));
      animate(now);
    });
  }

  function change(changes: Partial<PlayerState>): void {
    setState({ ...changes, told: changes.step ?? getState().step });
    if (!isAnimating) animate(performance.now());
  }

  function goTo(wanted: number): void {
    const { last, step: from, position } = getState();
    const step = clamp(wanted, 0, last);
    const isNear = Math.abs(step - from) <= 1;
    change({ step, playing: false, position: isNear ? clamp(position, step - 1, step + 1) : step });
  }

  return {
    use,
    load: (last, step, rate = getState().rate) => {
      const start = clamp(step, 0, last);
      change({ last, step: start, position: start, rate, playing: false });
    },
    goTo,
    stepBy: (steps) => goTo(getState().step + steps),
    toggle: () => {
      const { playing, step, last } = getState();
      if (playing || last === 0) change({ playing: false });
      else change(step === last ? { playing: true, step: 0, position: 0 } : { playing: true });
    },
    pause: () => change({ playing: false }),
    setRate: (rate) => change({ rate }),
  };
}
