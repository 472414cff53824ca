import { BookOpen, Link } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { CopyButton } from '../shared/CopyButton.tsx';
import { Dialog } from '../shared/Dialog.tsx';
import './header.css';

const Examples = lazy(() => import('./Examples.tsx'));

export function Header(): ReactNode {
  const [open, setOpen] = useState<'examples'>();
  const close = (): void => setOpen(undefined);
  return (
    <header className="masthead">
      <h1>
        <img src="favicon.svg" alt="" />
        de Bruijn Lab
      </h1>
      <p className="tagline">
        A de Bruijn sequence is a loop of bits in which every <i>n</i>-bit pattern appears exactly
        once; here you can watch small cycles being joined into one.
      </p>
      <div className="tools">
        <button className="quiet" onClick={() => setOpen('examples')}>
          <BookOpen />
          <span className="button-text">Examples</span>
        </button>
        <CopyButton
          className="quiet"
          label="Share"
          icon={Link}
          text={() => location.href}
          otherwise="Copy the link from the address bar instead."
        />
      </div>
      {open === 'examples' && (
        <Dialog title="Examples from the paper" wide onClose={close}>
          <Suspense>
            <Examples onLoad={close} />
          </Suspense>
        </Dialog>
      )}
    </header>
  );
}
