import { useMemo, type ReactNode } from 'react';
import { joinCycles } from '../../../core/joining/run-rule.ts';
import { FIGURE_1 } from '../../../core/settings/settings.ts';
import { twoRows } from '../../../layout/two-rows.ts';
import { Figure } from '../../drawing/Figure.tsx';
import { treePicture } from '../../pictures/tree/tree-picture.ts';

export function FigureOne(): ReactNode {
  const picture = useMemo(() => {
    const joining = joinCycles(FIGURE_1);
    return treePicture(joining, twoRows(joining.cycles, joining.tree), []);
  }, []);
  return <Figure picture={picture} moment={{ joins: Infinity, join: -1, selection: {} }} />;
}
