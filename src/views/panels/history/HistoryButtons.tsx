import { Redo2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { redo, undo } from '../../../state/actions/history.ts';
import { useHistory } from '../../../state/history.ts';
import { useIsByHand } from '../../../state/playback.ts';
import { IconButton } from '../../ui/IconButton.tsx';

/** Undo and Redo appear after the first change. The By hand tab is for making changes, so it always shows them. */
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
