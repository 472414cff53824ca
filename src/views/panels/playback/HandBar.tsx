import { Lightbulb, Network, RotateCcw, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted } from '../../../core/text/notation.ts';
import { askForHint, resetHand, startHandFromRule } from '../../../state/actions/hand.ts';
import { useSwapped } from '../../../state/hand.ts';
import { useResult } from '../../../state/result.ts';
import { Labelled } from '../../ui/Labelled.tsx';

export default function HandBar(): ReactNode {
  const swapped = useSwapped();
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
      {act(RotateCcw, 'Reset', swapped.labels.length > 0, resetHand)}
      {act(Lightbulb, 'Hint', left > 1, askForHint)}
      {act(
        Network,
        'Start from the current rule',
        result !== undefined && !working,
        startHandFromRule,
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
