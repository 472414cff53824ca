import {
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type ButtonHTMLAttributes,
  type ReactNode,
} from 'react';
import { clamp } from '../../layout/geometry.ts';
import { Guard } from './Guard.tsx';

const GAP = 6;
const MARGIN = 8;

/**
 * Places the popover below its anchor, or above if it does not fit and there is more room there. It stays on screen.
 */
function place(sheet: HTMLElement, anchor: Element): void {
  const { clientWidth, clientHeight } = document.documentElement;
  const box = anchor.getBoundingClientRect();
  const [top, bottom] = [box.top, box.bottom].map((y) => clamp(y, 0, clientHeight));
  const [above, below] = [top, clientHeight - bottom].map((room) => room - GAP - MARGIN);
  const isBelow = sheet.scrollHeight < below || below >= above;
  const x = clamp(box.left - MARGIN, MARGIN, clientWidth - MARGIN - sheet.offsetWidth);
  sheet.style.maxHeight = `${isBelow ? below : above}px`;
  sheet.style.inset = isBelow
    ? `${bottom + GAP}px auto auto ${x}px`
    : `auto auto ${clientHeight - top + GAP}px ${x}px`;
}

interface FloatingProps {
  id?: string;
  label: string;
  anchor: HTMLElement;
  onClose: () => void;
  children: ReactNode;
}

/** A popover beside its anchor, open for as long as it is mounted. */
export function Floating({ id, label, anchor, onClose, children }: FloatingProps): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const sheet = ref.current!;
    const update = (): void => place(sheet, anchor);
    // A browser without the Popover API still shows the element, through popover.css.
    sheet.showPopover?.();
    update();
    const stop = new AbortController();
    for (const type of ['resize', 'scroll'])
      addEventListener(type, update, { capture: true, signal: stop.signal });
    // Reposition when the content changes, since it may still be loading.
    const observer = new MutationObserver(update);
    observer.observe(sheet, { childList: true, subtree: true });
    return () => {
      stop.abort();
      observer.disconnect();
      if (sheet.contains(document.activeElement)) anchor.focus();
    };
  }, [anchor]);

  return (
    <span
      ref={ref}
      id={id}
      className="popover"
      popover="auto"
      role="dialog"
      aria-label={label}
      tabIndex={0}
      onToggle={({ target, newState }) =>
        target === ref.current && newState === 'closed' && onClose()
      }
      onBlur={({ relatedTarget: next, currentTarget }) =>
        next && next !== anchor && !currentTarget.contains(next) && onClose()
      }
    >
      <Guard>{children}</Guard>
    </span>
  );
}

interface Props extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'children'> {
  /** The popover's accessible name. */
  label: string;
  /** What the button shows. */
  face: ReactNode;
  /** The popover's content, which may be lazy. If the button is inside a `<p>`, use inline elements only. */
  children: (close: () => void) => ReactNode;
}

/** A button that opens a popover beside itself. Escape or a click elsewhere closes the popover. */
export function Popover({ label, face, children, ...button }: Props): ReactNode {
  const id = useId();
  const [anchor, setAnchor] = useState<HTMLElement>();
  const close = (): void => setAnchor(undefined);
  return (
    <>
      <button
        {...button}
        type="button"
        aria-haspopup="dialog"
        aria-expanded={anchor !== undefined}
        // Without this, the browser treats a second click on the button as a click outside the popover.
        popoverTarget={id}
        onClick={(event) => {
          event.preventDefault();
          setAnchor(anchor ? undefined : event.currentTarget);
        }}
      >
        {face}
      </button>
      {anchor && (
        <Floating id={id} label={label} anchor={anchor} onClose={close}>
          {children(close)}
        </Floating>
      )}
    </>
  );
}
