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
import { TAB_VIEWS, type TabView } from './tabs.tsx';
import { TooLarge } from './TooLarge.tsx';

export function StageContent({ view }: { view: TabView }): ReactNode {
  const failure = useResult((state) => state.failure);
  const n = useSettings((settings) => settings.n);
  if (failure !== undefined) {
    return <Failure what="The worker failed" cause={failure} retry={recompute} />;
  }
  if (n <= view.maxOrder) return <view.View />;
  return n > MAX_PICTURE_ORDER && !view.isWide ? <BeyondPictures /> : <TooLarge view={view} />;
}

export function Stage(): ReactNode {
  const tab = useView((view) => view.tab);
  return (
    <>
      <TabList current={tab} />
      <div id="stage-panel" role="tabpanel" aria-labelledby={`tab-${tab}`}>
        <Guard key={tab}>
          <Suspense>
            <StageContent view={TAB_VIEWS[tab]} />
          </Suspense>
        </Guard>
      </div>
    </>
  );
}
