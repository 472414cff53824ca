import { GraduationCap } from 'lucide-react';
import type { ReactNode } from 'react';
import { resumeLesson } from '../../../state/actions/view.ts';
import { useSettings } from '../../../state/settings.ts';
import { Controls } from '../../panels/controls/Controls.tsx';
import { HistoryButtons } from '../../panels/history/HistoryButtons.tsx';
import { MoreMenu } from '../../panels/menu/MoreMenu.tsx';
import { Guard } from '../../ui/Guard.tsx';
import { Labelled } from '../../ui/Labelled.tsx';
import './header.css';
import { ShareButton } from './ShareButton.tsx';

export function Header(): ReactNode {
  return (
    <header className="masthead">
      <h1>
        <img src="favicon.svg" alt="" />
        <span>de Bruijn Lab</span>
      </h1>
      <div className="controls" role="group" aria-label="Settings">
        <Guard retryOn={useSettings()}>
          <Controls />
        </Guard>
      </div>
      <div className="tools">
        <HistoryButtons />
        <button id="learn" className="quiet" onClick={resumeLesson}>
          <Labelled icon={GraduationCap} text="Learn" />
        </button>
        <ShareButton />
        <MoreMenu />
      </div>
    </header>
  );
}
