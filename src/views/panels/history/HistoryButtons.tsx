import { Redo2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { redo, undo } from '../../../state/actions/history.ts';
import { useHistory } from '../../../state/history.ts';
import { IconButton } from '../../ui/IconButton.tsx';

/** They appear with the first change, unless `isAlwaysShown`. */
export function HistoryButtons({ isAlwaysShown }: { isAlwaysShown?: boolean }): ReactNode {
  const { canUndo, canRedo } = useHistory();
  if (!canUndo && !canRedo && !isAlwaysShown) return null;
  return (
    <div className="history" role="group" aria-label="History">
      <IconButton icon={Undo2} label="Undo" quiet idle={!canUndo} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" quiet idle={!canRedo} onClick={redo} />
    </div>
  );
}
