import { RotateCcw, Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { counted } from '../../core/text/notation.ts';
import type { Bits } from '../../core/words/bits.ts';
import { resetPicks, undoPick, usePickHistory } from '../../state/picks.ts';
import { IconButton } from '../shared/IconButton.tsx';

/** Appears once the user has overruled the rule somewhere. */
export function PicksControl({ picks }: { picks: Bits[] }): ReactNode {
  const canUndo = usePickHistory(({ earlier }) => earlier.length > 0);
  // It stays after the last undo, or the keyboard's focus would be dropped.
  const [hasAppeared, setAppeared] = useState(false);
  if (picks.length > 0 && !hasAppeared) setAppeared(true);
  if (!hasAppeared) return null;
  return (
    <div className="control" role="group" aria-label="Your picks">
      <p className="hint">{counted(picks.length, 'pick')}</p>
      <IconButton icon={Undo2} label="Undo" quiet idle={!canUndo} onClick={undoPick} />
      <IconButton
        icon={RotateCcw}
        label="Reset"
        quiet
        idle={picks.length === 0}
        onClick={resetPicks}
      />
    </div>
  );
}
