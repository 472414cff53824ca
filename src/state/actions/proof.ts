import { changeWork, type Edit } from '../change.ts';
import { showNotice } from '../notice.ts';
import { useView } from '../view.ts';
import { chooseOrder } from './settings.ts';
import { openTab } from './view.ts';

/** `rank` is a name or an expression. With none, the page takes the paper's order, or else the best that it finds. */
export const chooseRank = (rank: string | undefined, edit?: Edit): void =>
  changeWork({ rank }, { edit });

/** Opens the proof's layout, with the order that the page finds by itself. */
export function showProof(): void {
  const hadRank = useView.getState().rank !== undefined;
  changeWork({ tab: 'tree', layout: 'order', rank: undefined });
  if (hadRank) showNotice('The rank that you chose is set aside. Undo takes you back.', 'note');
}

export function showTreeAt(n: number): void {
  chooseOrder(n);
  openTab('tree');
}
