import { Redo2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { redo, undo } from '../../../state/actions/history.ts';
import { useHistory } from '../../../state/history.ts';
import { useIsByHand } from '../../../state/playback.ts';
import { IconButton } from '../../ui/IconButton.tsx';

/** They appear with the first change. By hand is all changes, so it has them from the start. */
export function HistoryButtons(): ReactNode {
  const { canUndo, canRedo } = useHistory();
  if (!useIsByHand() && !canUndo && !canRedo) return null;
  return (
    <>
      <IconButton icon={Undo2} label="Undo" quiet idle={!canUndo} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" quiet idle={!canRedo} onClick={redo} />
    </>
  );
}
