import { X } from 'lucide-react';
import { useEffect, useId, useRef, type MouseEvent, type ReactNode } from 'react';
import { Guard } from './Guard.tsx';
import { IconButton } from './IconButton.tsx';
import { DialogTitle } from './use-saver.ts';

interface Props {
  title: string;
  onClose: () => void;
  wide?: boolean;
  children: ReactNode;
}

/** A press on the backdrop and one on the scrollbar both target the dialog, so tell them apart by position. */
function isOnBackdrop({ target, currentTarget, clientX: x, clientY: y }: MouseEvent): boolean {
  const { left, right, top, bottom } = currentTarget.getBoundingClientRect();
  return target === currentTarget && (x < left || x > right || y < top || y > bottom);
}

/** A modal dialog, open for as long as it is mounted. */
export function Dialog({ title, onClose, wide, children }: Props): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    ref.current?.showModal();
    return () => opener?.focus();
  }, []);

  // If a double click opened the dialog, its second click lands on whatever has appeared under the pointer.
  const hasOwnClick = useRef(false);
  function ignoreOpeningClick(event: MouseEvent): void {
    hasOwnClick.current ||= event.detail === 1;
    if (hasOwnClick.current || event.detail === 0) return;
    event.preventDefault();
    event.stopPropagation();
  }

  function onMouseDown(event: MouseEvent): void {
    if (!isOnBackdrop(event)) return;
    // A field applies its pending text on blur, so blur it before it is unmounted.
    (document.activeElement as HTMLElement | null)?.blur();
    onClose();
  }

  return (
    <dialog
      ref={ref}
      className={wide ? 'wide' : undefined}
      aria-labelledby={titleId}
      onClose={onClose}
      onMouseDownCapture={ignoreOpeningClick}
      onClickCapture={ignoreOpeningClick}
      onMouseDown={onMouseDown}
    >
      <div className="dialog-head">
        <h2 id={titleId}>{title}</h2>
        <IconButton icon={X} label="Close" quiet onClick={onClose} />
      </div>
      <div className="dialog-body stack">
        <DialogTitle value={title}>
          <Guard>{children}</Guard>
        </DialogTitle>
      </div>
    </dialog>
  );
}
