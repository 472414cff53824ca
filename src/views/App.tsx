import { Suspense, type ReactNode } from 'react';
import { useSettings } from '../state/settings.ts';
import { useView } from '../state/view.ts';
import { useIsWorking } from '../state/working.ts';
import { CyclesPanel } from './cycles/CyclesPanel.tsx';
import { Header } from './header/Header.tsx';
import { Notice } from './header/Notice.tsx';
import { StepsPanel } from './joins/StepsPanel.tsx';
import { PlaybackBar } from './playback/PlaybackBar.tsx';
import { SequencePanel } from './sequence/SequencePanel.tsx';
import { Guard } from './shared/Guard.tsx';
import { lazyView } from './shared/lazy-view.tsx';
import { Panel } from './shared/Panel.tsx';
import { Stage } from './stage/Stage.tsx';
import { TAB_VIEWS, useOwnPanels } from './stage/tabs.tsx';
import './styles/index.css';
import { usePageKeys } from './use-page-keys.ts';

const Lesson = lazyView(() => import('./learn/Lesson.tsx'));
const Presentation = lazyView(() => import('./present/Presentation.tsx'));

function Workbench(): ReactNode {
  const working = useIsWorking();
  const isWide = useView((view) => TAB_VIEWS[view.tab].isWide === true);
  const own = useOwnPanels();
  const words = useSettings(({ n }) => (n > 12 ? 'long' : n > 8 ? 'medium' : 'short'));
  return (
    <>
      <Header />
      <Notice />
      <main
        className="workbench"
        data-working={working}
        data-wide={isWide}
        data-words={words}
        aria-busy={working}
      >
        <Panel area="stage" label="Picture">
          <Stage />
        </Panel>
        <Panel area="playback" label="Timeline">
          {own ? <own.Bar /> : <PlaybackBar />}
        </Panel>
        <Panel area="steps" label="Explanation">
          {own ? (
            <div tabIndex={0}>
              <own.Steps />
            </div>
          ) : (
            <StepsPanel />
          )}
        </Panel>
        <Panel area="cycles" label="Cycles">
          <CyclesPanel />
        </Panel>
        <Panel area="sequence" label="Sequence">
          {own ? <own.Sequence /> : <SequencePanel />}
        </Panel>
      </main>
    </>
  );
}

const SCREENS = [Workbench, Presentation, Lesson];

export function App(): ReactNode {
  const Screen = useView(({ learn, present }) =>
    learn ? Lesson : present ? Presentation : Workbench,
  );
  usePageKeys();
  return (
    <div className="app">
      <Guard key={SCREENS.indexOf(Screen)}>
        <Suspense>
          <Screen />
        </Suspense>
      </Guard>
    </div>
  );
}
