import { Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { useResult } from '../../state/result.ts';
import { useWalk } from '../../state/walk.ts';
import { useIsWorking } from '../../state/working.ts';
import { ExportButtons } from '../export/ExportButtons.tsx';
import { ExportStatusBar } from '../export/ExportStatusBar.tsx';
import { CopyButton } from '../shared/CopyButton.tsx';
import { lazyView } from '../shared/lazy-view.tsx';
import { Popover } from '../shared/Popover.tsx';
import { PeriodBits } from './PeriodBits.tsx';
import './sequence.css';
import { StretchBits } from './StretchBits.tsx';

const AboutSequence = lazyView(() => import('./AboutSequence.tsx'));

export function SequencePanel(): ReactNode {
  const result = useResult((state) => state.result);
  const stretch = useWalk(({ walk }) => (walk?.period ? undefined : walk));
  const text = (): string => result?.bits.join('') ?? stretch?.read(0, stretch.steps) ?? '';
  const disabled = useIsWorking() || !(result ?? stretch);
  return (
    <>
      <Popover
        className="quiet about"
        label="About this sequence"
        title="About this sequence"
        face={
          <>
            Sequence <Info />
          </>
        }
      >
        {() => <AboutSequence />}
      </Popover>
      <div className="strip">
        {result ? <PeriodBits joining={result} /> : stretch && <StretchBits walk={stretch} />}
      </div>
      <div className="row takers">
        <CopyButton
          className="quiet"
          label={stretch ? 'Copy these bits' : 'Copy'}
          text={text}
          disabled={disabled}
          otherwise="Download it instead."
        />
        <ExportButtons />
      </div>
      <ExportStatusBar />
    </>
  );
}
