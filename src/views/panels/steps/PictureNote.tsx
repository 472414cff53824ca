import type { ReactNode } from 'react';
import {
  FIGURE_1,
  feedbackOf,
  sameSettings,
  type Settings,
} from '../../../core/settings/settings.ts';
import { factsOf, useView } from '../../../state/view.ts';
import { PaperLink } from '../../notation/PaperLink.tsx';
import { Term } from '../../notation/Term.tsx';

/** Says whether the picture is the paper's Figure 1, and why a cycle is written with one bit fewer than a pattern. */
export function PictureNote({ settings }: { settings: Settings }): ReactNode {
  const isPlainTree = useView(
    (view) => factsOf(view).hasTreeOptions && (view.layout ?? 'rows') === 'rows' && !view.unused,
  );
  if (feedbackOf(settings).name !== 'PRR') return null;
  return (
    <p className="picture-note muted">
      {isPlainTree && sameSettings(settings, FIGURE_1) && (
        <>
          <PaperLink>The paper</PaperLink>’s Figure 1.{' '}
        </>
      )}
      Cycles show <Term name="a cycle’s word">{settings.n - 1} bits</Term>; the rest follows.
    </p>
  );
}
