import { refreshAddress } from '../address.ts';
import { moveInHistory } from '../history.ts';

function move(by: -1 | 1): void {
  refreshAddress();
  moveInHistory(by);
}

export const undo = (): void => move(-1);
export const redo = (): void => move(1);
