import { CircleCheck, CircleX, SquareFunction } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Joining } from '../../core/joining.ts';
import { formatCount } from '../../core/notation.ts';
import { useResult } from '../../state/result.ts';
import { useWalk } from '../../state/walk.ts';
import { useIsWorking } from '../../state/working.ts';
import { ExportButtons } from '../export/ExportButtons.tsx';
import { ExportStatusBar } from '../export/ExportStatusBar.tsx';
import { CopyButton } from '../shared/CopyButton.tsx';
import { DialogButton } from '../shared/DialogButton.tsx';
import { lazyView } from '../shared/lazy-view.tsx';
import { PaperNote } from './PaperNote.tsx';
import { PeriodBits } from './PeriodBits.tsx';
import './sequence.css';
import { StretchBits } from './StretchBits.tsx';

const FeedbackFunction = lazyView(() => import('./FeedbackFunction.tsx'));

function Verdict({ joining: { isDeBruijn, bits } }: { joining: Joining }): ReactNode {
  return (
    <p className={isDeBruijn ? 'verdict of-result' : 'verdict failed of-result'}>
      {isDeBruijn ? <CircleCheck /> : <CircleX />}
      {isDeBruijn
        ? `de Bruijn: checked. All ${formatCount(bits.length)} windows occur once.`
        : 'Not de Bruijn: a window repeats.'}
    </p>
  );
}

export function SequencePanel(): ReactNode {
  const result = useResult((state) => state.result);
  const stretch = useWalk(({ walk }) => (walk?.period ? undefined : walk));
  const text = (): string => result?.bits.join('') ?? stretch?.read(0, stretch.steps) ?? '';
  const disabled = useIsWorking() || !(result ?? stretch);
  return (
    <>
      <div className="row">
        <h2>The sequence</h2>
        {result && <Verdict joining={result} />}
        {stretch && (
          <p className="muted">
            {formatCount(stretch.steps)} bits from the start state; the whole is too long to check
            here.
          </p>
        )}
        <div className="row push">
          {result && (
            <DialogButton
              icon={SquareFunction}
              label="Feedback function"
              title="The joined register’s feedback function"
              className="quiet"
              disabled={disabled}
            >
              {() => <FeedbackFunction joining={result} />}
            </DialogButton>
          )}
          <CopyButton
            label={stretch ? 'Copy these bits' : 'Copy'}
            text={text}
            disabled={disabled}
            otherwise="Download it instead."
          />
          <ExportButtons />
        </div>
      </div>
      {result ? <PeriodBits joining={result} /> : stretch && <StretchBits walk={stretch} />}
      {result && <PaperNote joining={result} />}
      <ExportStatusBar />
    </>
  );
}
