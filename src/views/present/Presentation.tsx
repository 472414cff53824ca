import { Maximize, X } from 'lucide-react';
import { Suspense, type ReactNode } from 'react';
import { fillScreen, stopPresenting } from '../../state/present.ts';
import { useView } from '../../state/view.ts';
import { useIsWorking } from '../../state/working.ts';
import { Notice } from '../header/Notice.tsx';
import { PlaybackBar } from '../playback/PlaybackBar.tsx';
import { Guard } from '../shared/Guard.tsx';
import { IconButton } from '../shared/IconButton.tsx';
import { StageContent } from '../stage/Stage.tsx';
import { TAB_VIEWS, useOwnPanels } from '../stage/tabs.tsx';
import { Caption } from './Caption.tsx';
import './present.css';

/** The picture, one caption and the playback controls. */
export default function Presentation(): ReactNode {
  const view = useView(({ tab }) => TAB_VIEWS[TAB_VIEWS[tab].isWide ? 'tree' : tab]);
  const own = useOwnPanels();
  const working = useIsWorking();
  return (
    <main className="presentation" data-working={working} aria-busy={working}>
      <Notice />
      <div className="presentation-head">
        {own ? <h1 className="caption">Join the rings into one</h1> : <Caption />}
        {document.fullscreenEnabled && (
          <IconButton icon={Maximize} label="Full screen" quiet onClick={fillScreen} />
        )}
        <IconButton icon={X} label="Stop presenting" quiet onClick={stopPresenting} />
      </div>
      <div className="stage">
        <Guard>
          <Suspense>
            <StageContent view={view} />
          </Suspense>
        </Guard>
      </div>
      <div className="playback">
        <Suspense>{own ? <own.Bar /> : <PlaybackBar />}</Suspense>
      </div>
    </main>
  );
}
