import { Maximize, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { fillScreen, stopPresenting } from '../../../state/actions/view.ts';
import { useIsByHand } from '../../../state/playback.ts';
import { useResult } from '../../../state/result.ts';
import { HistoryButtons } from '../../panels/history/HistoryButtons.tsx';
import { Notice } from '../../panels/notice/Notice.tsx';
import { PlaybackBar } from '../../panels/playback/PlaybackBar.tsx';
import { Stage } from '../../panels/stage/Stage.tsx';
import { TAB_VIEWS } from '../../tab-views.ts';
import { Guard } from '../../ui/Guard.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { Caption } from './Caption.tsx';
import './presentation.css';

/** The picture, one caption and the playback controls. */
export default function Presentation(): ReactNode {
  const isByHand = useIsByHand();
  const working = useResult((state) => state.working);
  return (
    <main className="presentation" data-working={working} aria-busy={working}>
      <Notice />
      <div className="presentation-head">
        {isByHand ? <h1 className="caption">Join the cycles into one</h1> : <Caption />}
        {isByHand && <HistoryButtons />}
        {document.fullscreenEnabled && (
          <IconButton icon={Maximize} label="Full screen" quiet onClick={fillScreen} />
        )}
        <IconButton icon={X} label="Stop presenting" quiet onClick={stopPresenting} />
      </div>
      <div className="stage">
        <Stage views={TAB_VIEWS} />
      </div>
      <div className="playback">
        <Guard>
          <PlaybackBar />
        </Guard>
      </div>
    </main>
  );
}
