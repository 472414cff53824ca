import type { ReactNode } from 'react';
import { MAX_PICTURE_ORDER } from '../../../core/limits.ts';
import { chooseOrder } from '../../../state/actions/settings.ts';
import { openTab } from '../../../state/actions/view.ts';
import { useSettings } from '../../../state/settings.ts';
import { HOME_TAB, type TabFacts } from '../../../state/tabs.ts';

interface Props {
  facts: TabFacts;
  n: number;
  /** Buttons that lead to something that can be drawn. */
  children: ReactNode;
}

export function TooCrowded({ facts: { title, maxOrder }, n, children }: Props): ReactNode {
  return (
    <div className="placeholder">
      <h2>
        The {title} view is too crowded at n = {n}
      </h2>
      <p className="muted">It works up to n = {maxOrder}.</p>
      <div className="row">{children}</div>
    </div>
  );
}

/** Stands in for a tab that is too crowded at this n, and offers others. */
export function TooLarge(facts: TabFacts): ReactNode {
  const { n } = useSettings();
  return (
    <TooCrowded facts={facts} n={n}>
      <button className="primary" onClick={() => openTab(HOME_TAB)}>
        {n > MAX_PICTURE_ORDER ? 'Show the walk' : 'Show the tree'}
      </button>
      <button onClick={() => chooseOrder(facts.maxOrder)}>Go to n = {facts.maxOrder}</button>
    </TooCrowded>
  );
}
