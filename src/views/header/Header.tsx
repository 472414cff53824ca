import { BookOpen, CircleHelp, Link, ListChecks, Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentLink } from '../../state/address.ts';
import { toggleColourScheme, useColourScheme } from '../../state/colour-scheme.ts';
import { CopyButton } from '../shared/CopyButton.tsx';
import { DialogButton } from '../shared/DialogButton.tsx';
import { IconButton } from '../shared/IconButton.tsx';
import { lazyView } from '../shared/lazy-view.tsx';
import './header.css';

const Examples = lazyView(() => import('./Examples.tsx'));
const Checker = lazyView(() => import('../check/Checker.tsx'));
const Help = lazyView(() => import('../help/Help.tsx'));

export function Header(): ReactNode {
  const isDark = useColourScheme(({ scheme }) => scheme === 'dark');
  return (
    <header className="masthead">
      <h1>
        <img src="favicon.svg" alt="" />
        de Bruijn Lab
      </h1>
      <p className="tagline">
        A de Bruijn sequence is a loop of bits that holds every <i>n</i>-bit pattern exactly once;
        watch one being made by joining small cycles.
      </p>
      <div className="tools">
        <DialogButton
          icon={BookOpen}
          label="Examples"
          title="Examples from the paper"
          className="quiet"
          wide
        >
          {(close) => <Examples onLoad={close} />}
        </DialogButton>
        <DialogButton
          icon={ListChecks}
          label="Check"
          title="Check a sequence"
          className="quiet"
          wide
        >
          {(close) => <Checker onLoad={close} />}
        </DialogButton>
        <CopyButton
          className="quiet"
          label="Share"
          icon={Link}
          text={currentLink}
          otherwise="Copy the link from the address bar instead."
        />
        <DialogButton
          icon={CircleHelp}
          label="Help"
          title="How cycle joining works"
          className="quiet"
          wide
        >
          {(close) => <Help onLoad={close} />}
        </DialogButton>
        <IconButton
          icon={isDark ? Sun : Moon}
          label={isDark ? 'Light theme' : 'Dark theme'}
          quiet
          onClick={toggleColourScheme}
        />
      </div>
    </header>
  );
}
