import { Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { useIsByHand } from '../../../state/playback.ts';
import { hasNoBits, useResult } from '../../../state/result.ts';
import { CopyButton } from '../../ui/CopyButton.tsx';
import { lazyView } from '../../ui/lazy-view.tsx';
import { Popover } from '../../ui/Popover.tsx';
import { ExportButtons } from './ExportButtons.tsx';
import { PeriodBits } from './PeriodBits.tsx';
import './sequence.css';
import { StretchBits } from './StretchBits.tsx';

const AboutSequence = lazyView(() => import('./AboutSequence.tsx'));
const HandSequence = lazyView(() => import('./HandSequence.tsx'));

export function SequencePanel(): ReactNode {
  const result = useResult((state) => state.result);
  const stretch = useResult(({ walk }) => (walk?.period ? undefined : walk));
  const text = (): string => result?.bits.join('') ?? stretch?.read(0, stretch.steps) ?? '';
  const working = useResult((state) => state.working);
  const isEmpty = useResult(hasNoBits);
  if (useIsByHand()) return <HandSequence />;
  if (isEmpty)
    return (
      <p className="muted no-sequence">
        The sequence appears here when the formula leaves one cycle.
      </p>
    );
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
          name="Copy the sequence"
          isWaiting={working}
          isRefused={!working && !(result ?? stretch)}
          otherwise="Download it instead."
        />
        <ExportButtons />
      </div>
    </>
  );
}
