import { useMemo, useState, type ReactNode } from 'react';
import { joinCycles } from '../../../core/joining/run-rule.ts';
import type { CycleKind } from '../../../core/registers/kinds.ts';
import { FIGURE_1 } from '../../../core/settings/settings.ts';
import { shiftPeriod } from '../../../core/words/counting.ts';
import { twoRows } from '../../../layout/two-rows.ts';
import { Figure } from '../../drawing/Figure.tsx';
import { treePicture } from '../../pictures/tree/tree-picture.ts';
import { Exercise } from './Exercise.tsx';

const FIRST_K = 3;

function TreeFigure({ k }: { k: number }): ReactNode {
  const picture = useMemo(() => {
    const figure = joinCycles(FIGURE_1);
    // The nodes keep their places in Figure 1, so that only arrows move.
    return treePicture(
      joinCycles({ ...FIGURE_1, k: BigInt(k) }),
      twoRows(figure.cycles, figure.tree),
      [],
    );
  }, [k]);
  return <Figure picture={picture} moment={{ joins: Infinity, join: -1, selection: {} }} />;
}

export function FreedomStep(): ReactNode {
  const [k, setK] = useState(FIRST_K);
  const [answer, setAnswer] = useState<CycleKind>();
  const isDone = answer === 'PCR';
  function choose(kind: CycleKind): void {
    setAnswer(kind);
    if (kind === 'PCR') setK(Number(FIGURE_1.k));
  }
  return (
    <Exercise
      idea="Each box is a ring, and its arrow is its swap. All paths end at the root. A number k moves the swaps round their rings: another tree, another sequence."
      task="Change k. Whose arrows move?"
      feedback={
        isDone
          ? 'Yes. Grey rings choose freely, and every choice leads nearer the root. The lab opens on this tree, with k = 0.'
          : answer && 'Look again at the arrows that leave blue boxes.'
      }
      isDone={isDone}
      figure={<TreeFigure k={k} />}
    >
      <div className="row">
        <button
          className={isDone ? undefined : 'primary'}
          aria-label={`Change k, now ${k}`}
          onClick={() => setK((k + 1) % Number(shiftPeriod(FIGURE_1.n)))}
        >
          Change k
        </button>
        k = {k}
      </div>
      <div className="row">
        <button onClick={() => choose('PCR')}>Those leaving grey</button>
        <button onClick={() => choose('CCR')}>Those leaving blue</button>
      </div>
    </Exercise>
  );
}
