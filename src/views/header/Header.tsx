import { CircleHelp, Link } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentLink } from '../../state/address.ts';
import { Controls } from '../controls/Controls.tsx';
import { CopyButton } from '../shared/CopyButton.tsx';
import { DialogButton } from '../shared/DialogButton.tsx';
import { Guard } from '../shared/Guard.tsx';
import { lazyView } from '../shared/lazy-view.tsx';
import './header.css';
import { MoreMenu } from './MoreMenu.tsx';

const Help = lazyView(() => import('../help/Help.tsx'));

export function Header(): ReactNode {
  return (
    <header className="masthead">
      <h1>
        <img src="favicon.svg" alt="" />
        <span>de Bruijn Lab</span>
      </h1>
      <div className="controls" role="group" aria-label="Settings">
        <Guard>
          <Controls />
        </Guard>
      </div>
      <div className="tools">
        <DialogButton
          icon={CircleHelp}
          label="Help"
          title="How cycle joining works"
          className="quiet"
          wide
        >
          {(close) => <Help onLoad={close} />}
        </DialogButton>
        <CopyButton
          className="quiet"
          label="Share"
          icon={Link}
          text={currentLink}
          otherwise="Copy the link from the address bar instead."
        />
        <MoreMenu />
      </div>
    </header>
  );
}
