import { RotateCcw, Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { sameSettings, type Settings } from '../../core/settings/settings.ts';
import { counted } from '../../core/text/notation.ts';
import { resetEdits, undoEdit, unedited, useEdits } from '../../state/tree-edits.ts';
import { IconButton } from '../shared/IconButton.tsx';

/** Appears once the user has changed the tree. */
export function EditsControl({ settings }: { settings: Settings }): ReactNode {
  const { earlier } = useEdits();
  const canReset = !sameSettings(settings, unedited(settings, earlier));
  // It stays after the last undo, or the keyboard's focus would be dropped.
  const [hasAppeared, setAppeared] = useState(false);
  if (canReset && !hasAppeared) setAppeared(true);
  if (!hasAppeared) return null;
  return (
    <div className="control" role="group" aria-label="Your changes">
      {settings.picks.length > 0 && (
        <p className="hint">{counted(settings.picks.length, 'pick')}</p>
      )}
      <IconButton icon={Undo2} label="Undo" quiet idle={earlier.length === 0} onClick={undoEdit} />
      <IconButton icon={RotateCcw} label="Reset" quiet idle={!canReset} onClick={resetEdits} />
    </div>
  );
}
