import {
  Binary,
  BookOpen,
  CaseUpper,
  Ellipsis,
  FileText,
  FolderOpen,
  Keyboard,
  ListChecks,
  Moon,
  Pin,
  SquareFunction,
  Sun,
  type LucideIcon,
} from 'lucide-react';
import { useState, type ComponentType, type ReactNode } from 'react';
import { pinRule } from '../../../state/actions/pins.ts';
import { openAlphabet, openPaper } from '../../../state/actions/view.ts';
import { toggleColourScheme, useColourScheme } from '../../../state/colour-scheme.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Labelled } from '../../ui/Labelled.tsx';
import { lazyView } from '../../ui/lazy-view.tsx';
import { Popover } from '../../ui/Popover.tsx';

interface Item {
  icon: LucideIcon;
  label: string;
  /** The dialog's title, if that is not the label. */
  title?: string;
  wide?: boolean;
  Content?: ComponentType<{ onLoad: () => void }>;
  /**
   * Used instead of `Content` if there is no dialog, or its state is in the address, so that the screen renders it.
   */
  action?: () => void;
}

const ITEMS: Item[] = [
  { icon: FileText, label: 'The paper', action: openPaper },
  {
    icon: BookOpen,
    label: 'Examples',
    wide: true,
    Content: lazyView(() => import('../../dialogs/examples/Examples.tsx')),
  },
  {
    icon: Binary,
    label: 'Choose a register',
    title: 'The shift register',
    Content: lazyView(() => import('../../dialogs/register/RegisterForm.tsx')),
  },
  { icon: Pin, label: 'Pin this rule to compare', action: pinRule },
  { icon: CaseUpper, label: 'Other alphabets', action: openAlphabet },
  {
    icon: ListChecks,
    label: 'Check a sequence',
    wide: true,
    Content: lazyView(() => import('../../dialogs/check/Checker.tsx')),
  },
  {
    icon: FolderOpen,
    label: 'Open a saved tree',
    Content: lazyView(() => import('../../dialogs/open/OpenTree.tsx')),
  },
  {
    icon: SquareFunction,
    label: 'Feedback function',
    title: 'The joined register’s feedback function',
    Content: lazyView(() => import('../../dialogs/feedback/FeedbackFunction.tsx')),
  },
  {
    icon: Keyboard,
    label: 'Keys',
    Content: lazyView(() => import('../../dialogs/reference/Reference.tsx')),
  },
];

export function MoreMenu(): ReactNode {
  const isDark = useColourScheme(({ scheme }) => scheme === 'dark');
  const [open, setOpen] = useState<Item>();
  const close = (): void => setOpen(undefined);
  return (
    <>
      <Popover
        id="more"
        className="quiet"
        label="More"
        face={<Labelled icon={Ellipsis} text="More" />}
      >
        {(closeMenu) => (
          <div className="menu" onClick={closeMenu}>
            {ITEMS.map((item) => (
              <button
                key={item.label}
                className="quiet"
                onClick={item.action ?? (() => setOpen(item))}
              >
                <item.icon />
                {item.label}
              </button>
            ))}

            <button className="quiet" onClick={toggleColourScheme}>
              {isDark ? <Sun /> : <Moon />}
              {isDark ? 'Light theme' : 'Dark theme'}
            </button>
          </div>
        )}
      </Popover>
      {open?.Content && (
        <Dialog title={open.title ?? open.label} wide={open.wide} onClose={close}>
          <open.Content onLoad={close} />
        </Dialog>
      )}
    </>
  );
}
