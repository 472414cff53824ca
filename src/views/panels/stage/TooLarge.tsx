import type { ReactNode } from 'react';
import { MAX_PICTURE_ORDER } from '../../../core/limits.ts';
import { chooseOrder } from '../../../state/actions/settings.ts';
import { openTab } from '../../../state/actions/view.ts';
import { useSettings } from '../../../state/settings.ts';
import { HOME_TAB, type TabFacts } from '../../../state/tabs.ts';

/** Stands in for a view that is too crowded at this n, and offers others. */
export function TooLarge({ title, maxOrder }: TabFacts): ReactNode {
  const settings = useSettings();
  return (
    <div className="placeholder">
      <h2>
        The {title} view is too crowded at n = {settings.n}
      </h2>
      <p className="muted">It works up to n = {maxOrder}.</p>
      <div className="row">
        <button className="primary" onClick={() => openTab(HOME_TAB)}>
          {settings.n > MAX_PICTURE_ORDER ? 'Show the walk' : 'Show the tree'}
        </button>
        <button onClick={() => chooseOrder(maxOrder)}>Go to n = {maxOrder}</button>
      </div>
    </div>
  );
}
