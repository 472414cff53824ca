import type { LucideIcon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Dialog } from './Dialog.tsx';
import { Labelled } from './Labelled.tsx';

interface Props {
  icon: LucideIcon;
  label: string;
  title: string;
  className?: string;
  wide?: boolean;
  /** Looks and acts disabled, but through `aria-disabled`, since a truly disabled button would lose the focus. */
  idle?: boolean;
  /** The dialog's content, which may be lazy. */
  children: (close: () => void) => ReactNode;
}

export function DialogButton({
  icon,
  label,
  title,
  wide,
  idle,
  children,
  ...rest
}: Props): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <button
        type="button"
        aria-haspopup="dialog"
        aria-disabled={idle}
        onClick={() => setOpen(!idle)}
        {...rest}
      >
        <Labelled icon={icon} text={label} />
      </button>
      {isOpen && (
        <Dialog title={title} wide={wide} onClose={close}>
          {children(close)}
        </Dialog>
      )}
    </>
  );
}
