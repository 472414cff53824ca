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
  disabled?: boolean;
  /** The dialog's content, which may be lazy. */
  children: (close: () => void) => ReactNode;
}

export function DialogButton({ icon, label, title, wide, children, ...rest }: Props): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <button type="button" aria-haspopup="dialog" onClick={() => setOpen(true)} {...rest}>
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
