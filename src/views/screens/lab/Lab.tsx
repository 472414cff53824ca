import type { ReactNode } from 'react';
import { closeAlphabet, closeExport } from '../../../state/actions/view.ts';
import { useResult } from '../../../state/result.ts';
import { useSelection } from '../../../state/selection.ts';
import { useOrigin, useSettings } from '../../../state/settings.ts';
import { TABS } from '../../../state/tabs.ts';
import { useView } from '../../../state/view.ts';
import { CyclesPanel } from '../../panels/cycles/CyclesPanel.tsx';
import { Notice } from '../../panels/notice/Notice.tsx';
import { PlaybackBar } from '../../panels/playback/PlaybackBar.tsx';
import { SequencePanel } from '../../panels/sequence/SequencePanel.tsx';
import { Stage } from '../../panels/stage/Stage.tsx';
import { TabList } from '../../panels/stage/TabList.tsx';
import { StepsPanel } from '../../panels/steps/StepsPanel.tsx';
import { TAB_VIEWS } from '../../tab-views.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { lazyView } from '../../ui/lazy-view.tsx';
import { SlotProvider } from '../../ui/Slot.tsx';
import { Header } from './Header.tsx';
import './lab.css';
import { Panel } from './Panel.tsx';
import { PrintedDetails } from './PrintedDetails.tsx';

const Alphabets = lazyView(() => import('../../dialogs/alphabet/Alphabets.tsx'));
const ExportParts = lazyView(() => import('../../dialogs/export/ExportParts.tsx'));
const FormulaEditor = lazyView(() => import('../../panels/formula/FormulaEditor.tsx'), {
  onRequest: true,
});

export function Lab(): ReactNode {
  const working = useResult((state) => state.working);
  const tab = useView((view) => view.tab);
  const exportPart = useView((view) => view.exportPart);
  const symbols = useView((view) => view.symbols);
  const hasDraft = useOrigin(({ draft }) => draft !== undefined);
  const isTable = TABS[tab].shows === 'values';
  const hasOpenCycle = useSelection(({ cycle }) => cycle !== undefined);
  const settings = useSettings();
  const hasEditor = settings.formula !== undefined && TABS[tab].shows !== 'swaps';
  const words = settings.n > 12 ? 'long' : settings.n > 8 ? 'medium' : 'short';
  return (
    <SlotProvider>
      <Header />
      <Notice />
      <main
        className="workbench"
        data-working={working}
        data-draft={hasEditor && hasDraft}
        data-table={isTable}
        data-words={words}
        aria-busy={working}
      >
        <Panel area="stage" label="Picture">
          <TabList current={tab} />
          <div id="stage-panel" tabIndex={-1} role="tabpanel" aria-labelledby={`tab-${tab}`}>
            <Stage views={TAB_VIEWS} />
          </div>
        </Panel>
        {!isTable && (
          <Panel area="playback" label="Timeline">
            <PlaybackBar />
          </Panel>
        )}
        {hasEditor && (
          <Panel area="editor" label="Your rule">
            <FormulaEditor settings={settings} />
          </Panel>
        )}
        {(!isTable || hasOpenCycle) && (
          <Panel area="steps" label="Explanation">
            <StepsPanel />
          </Panel>
        )}
        <Panel area="cycles" label="Cycles">
          <CyclesPanel />
        </Panel>
        <Panel area="sequence" label="Sequence">
          <SequencePanel />
        </Panel>
      </main>
      <PrintedDetails />
      {exportPart && (
        <Dialog title="Export the sequence" wide onClose={closeExport}>
          <ExportParts part={exportPart} />
        </Dialog>
      )}
      {symbols && (
        <Dialog title="A sequence over any alphabet" wide onClose={closeAlphabet}>
          <Alphabets symbols={symbols} />
        </Dialog>
      )}
    </SlotProvider>
  );
}
