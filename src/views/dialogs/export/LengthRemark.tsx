import type { ReactNode } from 'react';
import type { ExportRequest } from '../../../core/export/request.ts';
import { orderOfLoop, parseLoopLength, remarkOnLength } from '../../../core/loops/length.ts';
import { shapeOf } from '../../../core/sequence/spec.ts';
import { orRefusal } from '../../../core/text/input-error.ts';
import { formatCount } from '../../../core/text/notation.ts';
import { chooseLoopLength } from '../../../state/actions/loop.ts';

interface Props {
  request: ExportRequest;
  onLoop: () => void;
}

/** Warns that the length asked for is more or less than one period, and offers a loop of that length if it can. */
export function LengthRemark({ request: { spec, length }, onLoop }: Props): ReactNode {
  const { n, loopLength } = shapeOf(spec);
  const remark = remarkOnLength(length, loopLength ?? 2 ** n);
  const isOffered = length < 2 ** n && orRefusal(() => parseLoopLength(String(length))) === length;
  function makeLoop(): void {
    onLoop();
    chooseLoopLength(length);
  }
  return (
    remark && (
      <div className="note row" role="status">
        <span>{remark}</span>
        {isOffered && (
          <button type="button" onClick={makeLoop}>
            Make a loop of {formatCount(length)}
            {orderOfLoop(length) !== n && `, at n = ${orderOfLoop(length)}`}
          </button>
        )}
      </div>
    )
  );
}
