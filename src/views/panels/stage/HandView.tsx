import { CircleDot, Waypoints } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Swapped } from '../../../core/edits/by-hand.ts';
import { handStem } from '../../../core/export/file-name.ts';
import { describeFeedback } from '../../../core/settings/describe.ts';
import { counted, type Notation } from '../../../core/text/notation.ts';
import { swapByHand } from '../../../state/actions/hand.ts';
import { chooseBoard } from '../../../state/actions/view.ts';
import { useHint, useSwapped } from '../../../state/hand.ts';
import { useSelection } from '../../../state/selection.ts';
import { useView } from '../../../state/view.ts';
import SavePicture from '../../dialogs/save/SavePicture.tsx';
import { Maths } from '../../notation/Maths.tsx';
import { swapHint } from '../../pictures/hand/swap-hint.ts';
import { Labelled } from '../../ui/Labelled.tsx';
import { PictureFrame } from './PictureFrame.tsx';
import { useBoard } from './use-board.ts';
import { useGraphBoard } from './use-graph-board.ts';

interface BoardProps {
  swapped: Swapped;
  suggested?: number;
  cycle?: number;
}

function savedAs(swapped: Swapped): { stem: string; title: string } {
  const { feedback, cycles, labels, rings } = swapped;
  const title = `n = ${cycles.n}, ${describeFeedback(feedback)}: ${counted(labels.length, 'swap')} by hand, leaving ${counted(rings.length, 'cycle')}`;
  return { stem: handStem(swapped), title };
}

function Hint({ children }: { children: Notation }): ReactNode {
  return (
    <p className="board-hint" aria-live="polite">
      <Maths>{children}</Maths>
    </p>
  );
}

function OnRings({ swapped, suggested, cycle }: BoardProps): ReactNode {
  const [board, pointed] = useBoard(swapped, { suggested, cycle, also: 'conjugate' }, swapByHand);
  const save = <SavePicture picture={board.picture} moment={{ cycle }} {...savedAs(swapped)} />;
  return (
    <PictureFrame {...board} data-order={swapped.cycles.n} saveOptions={save}>
      <Hint>{swapHint(swapped, pointed ?? suggested)}</Hint>
    </PictureFrame>
  );
}

function OnGraph({ swapped, suggested, cycle }: BoardProps): ReactNode {
  const [board, pointed = suggested] = useGraphBoard(swapped, { suggested, cycle }, swapByHand);
  const save = <SavePicture picture={board.picture} moment={{ cycle }} {...savedAs(swapped)} />;
  return (
    <PictureFrame {...board} saveOptions={save}>
      <Hint>
        {pointed === undefined
          ? 'Click a vertex to throw its switch.'
          : swapHint(swapped, pointed, 'track')}
      </Hint>
    </PictureFrame>
  );
}

export default function HandView(): ReactNode {
  const swapped = useSwapped();
  const suggested = useHint((hint) => (hint.swapped === swapped ? hint.state : undefined));
  const cycle = useSelection((selection) => selection.cycle);
  const isOnGraph = useView((view) => view.board === 'graph');
  const Board = isOnGraph ? OnGraph : OnRings;
  return (
    <>
      <div className="view-tools">
        <button className="quiet" onClick={() => chooseBoard(isOnGraph ? undefined : 'graph')}>
          <Labelled
            icon={isOnGraph ? CircleDot : Waypoints}
            text={isOnGraph ? 'On the rings' : 'On the graph'}
          />
        </button>
      </div>
      <Board {...{ swapped, suggested, cycle }} />
    </>
  );
}
