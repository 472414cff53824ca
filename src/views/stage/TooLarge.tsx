import type { ReactNode } from 'react';
import { withOrder } from '../../core/settings/changes.ts';
import { MAX_PICTURE_ORDER } from '../../core/limits.ts';
import { changeOrderOrRule } from '../../state/order-or-rule.ts';
import { useSettings } from '../../state/settings.ts';
import { useView } from '../../state/view.ts';
import type { TabView } from './tabs.tsx';

/** Stands in for a view that cannot be read at this n, and offers ones that can. */
export function TooLarge({ view: { title, maxOrder } }: { view: TabView }): ReactNode {
  const settings = useSettings();
  return (
    <div className="placeholder">
      <h2>
        The {title} view cannot be read at n = {settings.n}
      </h2>
      <p className="muted">It works up to n = {maxOrder}.</p>
      <div className="row">
        <button className="primary" onClick={() => useView.setState({ tab: 'tree' })}>
          {settings.n > MAX_PICTURE_ORDER ? 'Show the counts' : 'Show the tree'}
        </button>
        <button onClick={() => changeOrderOrRule(withOrder(settings, maxOrder))}>
          Go to n = {maxOrder}
        </button>
      </div>
    </div>
  );
}
