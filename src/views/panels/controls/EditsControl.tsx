import { RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { sameSettings, type Settings } from '../../../core/settings/settings.ts';
import { counted } from '../../../core/text/notation.ts';
import { resetTree, withoutEdits } from '../../../state/actions/tree.ts';
import { useOrigin } from '../../../state/settings.ts';
import { IconButton } from '../../ui/IconButton.tsx';

/** Appears once the user has changed the tree. It stays after Reset, so that the button does not lose the focus. */
export function EditsControl({ settings }: { settings: Settings }): ReactNode {
  const origin = useOrigin();
  const picks = settings.picks.length;
  if (!origin.unedited && picks === 0) return null;
  const isUnedited = sameSettings(settings, withoutEdits(settings, origin));
  return (
    <div className="control" role="group" aria-label="Your changes">
      {picks > 0 && <p className="hint">{counted(picks, 'pick')}</p>}
      <IconButton icon={RotateCcw} label="Reset" quiet idle={isUnedited} onClick={resetTree} />
    </div>
  );
}
