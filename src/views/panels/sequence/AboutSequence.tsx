import { CircleCheck, CircleX } from 'lucide-react';
import type { ReactNode } from 'react';
import { stretchSteps } from '../../../core/limits.ts';
import { isUnchecked, UNCHECKED_REMARK } from '../../../core/settings/settings.ts';
import { counted, formatCount } from '../../../core/text/notation.ts';
import { useResult } from '../../../state/result.ts';
import { useSettings } from '../../../state/settings.ts';
import { PaperNote } from './PaperNote.tsx';

export default function AboutSequence(): ReactNode {
  const settings = useSettings();
  const { n } = settings;
  const { result, noTree } = useResult();
  if (noTree)
    return (
      <p>
        The strip holds all {counted(2 ** n, 'bit')} from the start state. The formula leaves one
        cycle, so every window occurs once.
      </p>
    );
  if (!result) {
    return (
      <p>
        The strip holds {counted(stretchSteps(n), 'bit')} from the start state. The whole sequence
        has 2<sup>{n}</sup>, too many to check here. {isUnchecked(settings) && UNCHECKED_REMARK}
      </p>
    );
  }
  const length = formatCount(result.bits.length);
  return (
    <div className="stack">
      <p>
        The strip shows all {length} bits. Each is faint until its cycle is joined, and then takes
        that cycle’s colour. Copy and Download give them all at any time.
      </p>
      <p className={result.isDeBruijn ? 'verdict' : 'verdict failed'}>
        {result.isDeBruijn ? <CircleCheck /> : <CircleX />}
        {result.isDeBruijn
          ? `In the finished sequence, all ${length} windows occur once.`
          : 'Not de Bruijn: a window repeats.'}
      </p>
      <PaperNote joining={result} />
    </div>
  );
}
