import type { MouseEvent, ReactNode } from 'react';
import { showInLab } from '../../../state/actions/paper.ts';
import { ignoreSecondClick } from '../../ui/second-click.ts';
import type { PaperView } from './lab-views.ts';

export const idOf = (name: string): string => name.toLowerCase().replaceAll(' ', '-');

interface Props {
  name: string;
  /** The button's word. */
  verb: string;
  view: PaperView;
  verdict?: ReactNode;
  children: ReactNode;
}

/** One row of the column: a name, its text, and a button that opens the lab. */
export function Entry({ name, verb, view, verdict, children }: Props): ReactNode {
  function show({ detail }: MouseEvent): void {
    // A double click in the More menu may end on this button.
    if (detail > 1) return;
    ignoreSecondClick();
    showInLab({ ...view, note: `${name}: ${view.note}` });
  }
  return (
    <article className="entry" id={idOf(name)} tabIndex={-1} aria-label={name}>
      <h3>{name}</h3>
      <div className="entry-text stack">{children}</div>
      {verdict}
      {/* Its id lets the focus come back to it. */}
      <button id={`open-${idOf(name)}`} aria-label={`${verb} ${name}`} onClick={show}>
        {verb}
      </button>
    </article>
  );
}
