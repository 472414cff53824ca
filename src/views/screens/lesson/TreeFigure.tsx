import type { ReactNode } from 'react';
import type { Joining } from '../../../core/joining/joining.ts';
import { cycleWord, markedWord } from '../../../core/registers/cycles.ts';
import { PRR } from '../../../core/registers/named.ts';
import type { Bits } from '../../../core/words/bits.ts';
import type { TreeLayout } from '../../../layout/tree-layout.ts';
import { Figure } from '../../drawing/Figure.tsx';
import type { BoxCaption } from '../../pictures/tree/node-marks.ts';
import type { Overlay } from '../../pictures/tree/overlay.ts';
import { treePicture } from '../../pictures/tree/tree-picture.ts';

interface Props {
  joining: Joining;
  /** The nodes keep these places, so that only arrows move. */
  layout: TreeLayout;
  overlay?: Overlay;
  /** The cycle to highlight: the one that the exercise's small wheel shows. */
  marked?: number;
  /** What each box says under its name, if not its word. */
  captionOf?: BoxCaption;
  /** The sequence to print. The default is the tree's own, starting at the all-zero state. */
  bits?: Bits;
  /** A caption to show under the tree, instead of its root and sequence. */
  note?: string;
}

/** A finished tree, with its sequence under it. */
export function TreeFigure({
  joining,
  layout,
  overlay,
  marked,
  captionOf,
  bits = joining.bits.join(''),
  note,
}: Props): ReactNode {
  const { cycles, tree } = joining;
  const wordOf: BoxCaption = (cycle) => markedWord(PRR.at(cycles.n), cycles, cycle);
  const picture = treePicture(joining, layout, overlay ? [overlay] : [], captionOf ?? wordOf);
  return (
    <>
      <Figure
        picture={picture}
        moment={{ joins: Infinity, join: -1, selection: { cycle: marked } }}
      />
      <p className="board-hint tree-caption">
        {note ?? (
          <>
            The root is <code>{cycleWord(PRR.at(cycles.n), cycles, tree.root)}</code>, and the
            sequence is <code className="its-sequence">{bits}</code>
          </>
        )}
      </p>
    </>
  );
}
