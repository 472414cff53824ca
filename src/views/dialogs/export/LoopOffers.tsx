import type { ReactNode } from 'react';
import { orderOfLoop, WrongOrder } from '../../../core/loops/length.ts';
import { patternNameOf } from '../../../core/registers/affine.ts';
import { feedbackOf, type Settings } from '../../../core/settings/settings.ts';
import type { InputError } from '../../../core/text/input-error.ts';
import { formatCount } from '../../../core/text/notation.ts';
import { chooseLoopLength, fitOrderToLoop, lossesAtOrder } from '../../../state/actions/loop.ts';
import { Problem } from '../../ui/Problem.tsx';

/** Explains why a loop length is refused. If another n would allow it, offers that n and says what would be lost. */
export function LengthRefusal({ id, error }: { id: string; error: InputError }): ReactNode {
  if (!(error instanceof WrongOrder)) return <Problem id={id}>{error.message}</Problem>;
  const n = orderOfLoop(error.length);
  const lost = new Intl.ListFormat('en').format(lossesAtOrder(n).map(({ what }) => what));
  return (
    <div className="row">
      <Problem id={id}>
        {error.message} {lost && `Changing n would lose ${lost}, though Undo can bring that back.`}
      </Problem>
      <button className="primary" onClick={() => fitOrderToLoop(error.length)}>
        Change n to {n}
      </button>
    </div>
  );
}

/** Someone who chose a maximal register most likely wants its own output, which is one bit shorter. */
export function OwnOutputOffer({ settings }: { settings: Settings }): ReactNode {
  const length = 2 ** settings.n - 1;
  const name = patternNameOf(feedbackOf(settings))?.toUpperCase() ?? 'This register’s own output';
  return (
    <div className="note row own-output" role="status">
      <span>
        {name} is {formatCount(length)} bits long. Below is the de Bruijn sequence, which has{' '}
        {formatCount(length + 1)}.
      </span>
      <button onClick={() => chooseLoopLength(length)}>Use {formatCount(length)} bits</button>
    </div>
  );
}
