import { createElement, Suspense, type ComponentType, type ReactNode } from 'react';
import { MAX_PICTURE_ORDER } from '../../../core/limits.ts';
import { retryWork } from '../../../state/actions/settings.ts';
import { useResult } from '../../../state/result.ts';
import { useSettings } from '../../../state/settings.ts';
import { TAB_NAMES, TABS, type Tab } from '../../../state/tabs.ts';
import { shownTab, useView } from '../../../state/view.ts';
import type { Result } from '../../../worker/pictures.ts';
import { Failure } from '../../ui/Failure.tsx';
import { Guard } from '../../ui/Guard.tsx';
import { lazyView } from '../../ui/lazy-view.tsx';
import './stage.css';
import { TooLarge } from './TooLarge.tsx';

const BeyondPictures = lazyView(() => import('./BeyondPictures.tsx'));
const JoinProgress = lazyView(() => import('./JoinProgress.tsx'));
const NoTreeView = lazyView(() => import('./NoTreeView.tsx'));

/** The view of a tab that shows the `joining` gets the result. The others take no props. */
export type TabView = ComponentType<{ result: Result }>;

function TabContent({ tab, View }: { tab: Tab; View: TabView }): ReactNode {
  const { result, noTree, working, failure } = useResult();
  const n = useSettings((settings) => settings.n);
  const { maxOrder, shows, flawsOn, hasSurroundings } = TABS[tab];
  if (failure !== undefined)
    return <Failure what="The worker failed" cause={failure} retry={retryWork} />;
  if (noTree && flawsOn) return <NoTreeView {...{ noTree, flawsOn }} />;
  if (n > MAX_PICTURE_ORDER && hasSurroundings) return <BeyondPictures />;
  if (n > maxOrder) return <TooLarge {...TABS[tab]} />;
  if (shows !== 'joining') return createElement(View as ComponentType);
  return (
    <>
      {result && result.cycles.n <= maxOrder && <View result={result} />}
      {working && <p className="working-note">Joining the cycles…</p>}
    </>
  );
}

export function Stage({ views }: { views: Record<Tab, TabView> }): ReactNode {
  const tab = useView(shownTab);
  const result = useResult();
  // Only a formula is slow enough to need Stop, so `JoinProgress` loads lazily, outside the first script.
  const hasFormula = useSettings(({ formula }) => formula !== undefined);
  // Tabs that share a view keep it mounted, so that it can animate from one to the other.
  const key = TAB_NAMES.find((each) => views[each] === views[tab]);
  return (
    <Guard key={key} retryOn={result}>
      <TabContent tab={tab} View={views[tab]} />
      <Suspense>{hasFormula && (result.working || result.isStopped) && <JoinProgress />}</Suspense>
    </Guard>
  );
}
