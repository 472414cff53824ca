import { useResult } from './result.ts';
import { useWalk } from './walk.ts';

/** Whether what is on screen is about to be replaced. */
export function isWorking(): boolean {
  return useResult.getState().working || useWalk.getState().working === true;
}

export function useIsWorking(): boolean {
  useResult((state) => state.working);
  useWalk((state) => state.working);
  return isWorking();
}
