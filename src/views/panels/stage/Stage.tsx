import { Suspense, type ComponentType, type ReactNode } from 'react';
import { MAX_PICTURE_ORDER } from '../../../core/limits.ts';
import { retryWork } from '../../../state/actions/settings.ts';
import { useResult } from '../../../state/result.ts';
import { useSettings } from '../../../state/settings.ts';
import type { Tab } from '../../../state/view.ts';
import type { Result } from '../../../worker/pictures.ts';
import { Failure } from '../../ui/Failure.tsx';
import { Guard } from '../../ui/Guard.tsx';
import { lazyView } from '../../ui/lazy-view.tsx';
import './stage.css';
import { TAB_FACTS } from './tabs.ts';
import { TooLarge } from './TooLarge.tsx';
import { TreeView } from './TreeView.tsx';

const BeyondPictures = lazyView(() => import('./BeyondPictures.tsx'));
const HandView = lazyView(() => import('./HandView.tsx'));
const JoinProgress = lazyView(() => import('./JoinProgress.tsx'));
const NoTreeView = lazyView(() => import('./NoTreeView.tsx'));
const RingsOrGraphView = lazyView(() => import('./RingsOrGraphView.tsx'));

/** The pictures of the rule's cycles. All but the tree are loaded lazily. */
const PICTURES: Partial<Record<Tab, ComponentType<{ result: Result; tab: Tab }>>> = {
  tree: TreeView,
  rings: RingsOrGraphView,
  graph: RingsOrGraphView,
  circle: lazyView(() => import('./CircleView.tsx')),
};

interface Props {
  tab: Tab;
  /** The content of a tab that is not a picture: Family or Measures. */
  children?: ReactNode;
}

function TabContent({ tab, children }: Props): ReactNode {
  const { result, noTree, working, failure } = useResult();
  const n = useSettings((settings) => settings.n);
  const { maxOrder } = TAB_FACTS[tab];
  if (failure !== undefined)
    return <Failure what="The worker failed" cause={failure} retry={retryWork} />;
  if (noTree && tab in PICTURES) return <NoTreeView {...{ noTree, tab }} />;
  const givesWayToWalk = n > MAX_PICTURE_ORDER && tab in PICTURES && tab !== 'graph';
  if (n > maxOrder) return givesWayToWalk ? <BeyondPictures /> : <TooLarge tab={tab} />;
  const View = PICTURES[tab];
  if (!View) return tab === 'hand' ? <HandView /> : children;
  return (
    <>
      {result && result.cycles.n <= maxOrder && <View result={result} tab={tab} />}
      {working && <p className="working-note">Joining the cycles…</p>}
    </>
  );
}

export function Stage(props: Props): ReactNode {
  const result = useResult();
  // Only a formula is slow enough to need Stop, so `JoinProgress` loads lazily, outside the first script.
  const hasFormula = useSettings(({ formula }) => formula !== undefined);
  return (
    <Guard key={props.tab === 'graph' ? 'rings' : props.tab} retryOn={result}>
      <TabContent {...props} />
      <Suspense>{hasFormula && (result.working || result.isStopped) && <JoinProgress />}</Suspense>
    </Guard>
  );
}
