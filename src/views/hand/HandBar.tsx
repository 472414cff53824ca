import { Lightbulb, Network, RotateCcw, Undo2, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { mergingState } from '../../core/edits/by-hand.ts';
import { labelsOf } from '../../core/joining/joining.ts';
import { counted } from '../../core/text/notation.ts';
import { setHandSwaps, undoHandSwap, useHand } from '../../state/hand.ts';
import { useResult } from '../../state/result.ts';
import { Labelled } from '../shared/Labelled.tsx';
import './hand.css';
import { useSwapped } from './use-swapped.ts';

export default function HandBar(): ReactNode {
  const swapped = useSwapped();
  const canUndo = useHand(({ earlier }) => earlier.length > 0);
  const { result, working } = useResult();
  const left = swapped.rings.length;
  const act = (
    icon: LucideIcon,
    text: string,
    isOffered: boolean,
    onClick: () => void,
  ): ReactNode => (
    <button className="quiet" aria-disabled={!isOffered} onClick={isOffered ? onClick : undefined}>
      <Labelled icon={icon} text={text} />
    </button>
  );
  return (
    <div className="hand-bar row">
      {act(Undo2, 'Undo', canUndo, undoHandSwap)}
      {act(RotateCcw, 'Reset', swapped.labels.length > 0, () => setHandSwaps([]))}
      {act(Lightbulb, 'Hint', left > 1, () =>
        useHand.setState({ suggested: mergingState(swapped) }),
      )}
      {act(Network, 'Start from the current rule', result !== undefined && !working, () =>
        setHandSwaps(labelsOf(result!).sort()),
      )}
      <p
        className={left === 1 ? 'tally done push' : 'tally push'}
        role="status"
        aria-label="Cycles left"
      >
        {counted(left, 'cycle')} left
      </p>
    </div>
  );
}
