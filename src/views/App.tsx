import './styles/index.css';
import type { ReactNode } from 'react';
import { useView } from '../state/view.ts';
import { useIsWorking } from '../state/working.ts';
import { Controls } from './controls/Controls.tsx';
import { CyclesPanel } from './cycles/CyclesPanel.tsx';
import { Header } from './header/Header.tsx';
import { Notice } from './header/Notice.tsx';
import { StepsPanel } from './joins/StepsPanel.tsx';
import { PlaybackBar } from './playback/PlaybackBar.tsx';
import { SequencePanel } from './sequence/SequencePanel.tsx';
import { Panel } from './shared/Panel.tsx';
import { Stage } from './stage/Stage.tsx';
import { TAB_VIEWS } from './stage/tabs.tsx';

export function App(): ReactNode {
  const working = useIsWorking();
  const isWide = useView((view) => TAB_VIEWS[view.tab].isWide === true);
  return (
    <div className="app">
      <Header />
      <Notice />
      <main className="workbench" data-working={working} data-wide={isWide} aria-busy={working}>
        <Panel area="controls" label="Settings">
          <Controls />
        </Panel>
        <Panel area="cycles" label="Cycles">
          <CyclesPanel />
        </Panel>
        <Panel area="stage" label="Picture">
          <Stage />
        </Panel>
        <Panel area="steps" label="Explanation">
          <StepsPanel />
        </Panel>
        <Panel area="playback" label="Timeline">
          <PlaybackBar />
        </Panel>
        <Panel area="sequence" label="Sequence">
          <SequencePanel />
        </Panel>
      </main>
    </div>
  );
}
