import { GraduationCap, Link } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentLink } from '../../state/address.ts';
import { useView } from '../../state/view.ts';
import { Controls } from '../controls/Controls.tsx';
import { CopyButton } from '../shared/CopyButton.tsx';
import { Guard } from '../shared/Guard.tsx';
import { Labelled } from '../shared/Labelled.tsx';
import './header.css';
import { MoreMenu } from './MoreMenu.tsx';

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
        <button className="quiet" onClick={() => useView.setState({ learn: 1 })}>
          <Labelled icon={GraduationCap} text="Learn" />
        </button>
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
