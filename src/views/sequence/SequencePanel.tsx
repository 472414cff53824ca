import { CircleCheck, CircleX, SquareFunction } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import type { Joining } from '../../core/joining.ts';
import { formatCount } from '../../core/notation.ts';
import { useResult } from '../../state/result.ts';
import { ExportButtons } from '../export/ExportButtons.tsx';
import { ExportStatusBar } from '../export/ExportStatusBar.tsx';
import { CopyButton } from '../shared/CopyButton.tsx';
import { DialogButton } from '../shared/DialogButton.tsx';
import { BitGrid } from './BitGrid.tsx';
import { PaperNote } from './PaperNote.tsx';
import './sequence.css';

const FeedbackFunction = lazy(() => import('./FeedbackFunction.tsx'));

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
  const { result, working } = useResult();
  const text = (): string => result?.bits.join('') ?? '';
  const disabled = working || !result;
  return (
    <>
      <div className="row">
        <h2>The sequence</h2>
        {result && <Verdict joining={result} />}
        <div className="row push">
          <DialogButton
            icon={SquareFunction}
            label="Feedback function"
            title="The joined register’s feedback function"
            className="quiet"
            disabled={disabled}
          >
            {() => result && <FeedbackFunction joining={result} />}
          </DialogButton>
          <CopyButton
            label="Copy"
            text={text}
            disabled={disabled}
            otherwise="Download it instead."
          />
          <ExportButtons />
        </div>
      </div>
      {result && <BitGrid joining={result} />}
      {result && <PaperNote joining={result} />}
      <ExportStatusBar />
    </>
  );
}
