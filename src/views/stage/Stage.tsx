import { Suspense, type ReactNode } from 'react';
import { MAX_PICTURE_ORDER } from '../../core/limits.ts';
import { useResult } from '../../state/result.ts';
import { useSettings } from '../../state/settings.ts';
import { recompute } from '../../state/start.ts';
import { useView } from '../../state/view.ts';
import { Failure } from '../shared/Failure.tsx';
import { Guard } from '../shared/Guard.tsx';
import { BeyondPictures } from './BeyondPictures.tsx';
import './stage.css';
import { TabList } from './TabList.tsx';
import { TAB_VIEWS, type TabView } from './tabs.ts';
import { TooLarge } from './TooLarge.tsx';

function Content({ view }: { view: TabView }): ReactNode {
  const { result, working, failure } = useResult();
  const n = useSettings((settings) => settings.n);
  if (failure !== undefined) {
    return <Failure what="The worker failed" cause={failure} retry={recompute} />;
  }
  if (n > MAX_PICTURE_ORDER) return <BeyondPictures />;
  if (n > view.maxOrder) return <TooLarge view={view} />;
  return (
    <>
      {result && result.cycles.n <= view.maxOrder && <view.View result={result} />}
      {working && <p className="working-note">Joining the cycles…</p>}
    </>
  );
}

export function Stage(): ReactNode {
  const tab = useView((view) => view.tab);
  return (
    <>
      <TabList current={tab} />
      <div id="stage-panel" role="tabpanel" aria-labelledby={`tab-${tab}`}>
        <Guard key={tab}>
          <Suspense>
            <Content view={TAB_VIEWS[tab]} />
          </Suspense>
        </Guard>
      </div>
    </>
  );
}
