import { ChevronRight } from 'lucide-react';
import { Suspense, type ReactNode } from 'react';
import { useKept } from './use-kept.ts';

interface Props {
  id: string;
  title: string;
  /** Rendered only while the disclosure is open, so it may be a lazy view. */
  children: ReactNode;
}

/** How long a disclosure may keep growing after it opens, as lazy content and the worker's results arrive. */
const SETTLING_MS = 800;

/** Keeps a newly opened disclosure scrolled into view while it grows. */
function reveal(disclosure: HTMLElement): void {
  const observer = new ResizeObserver(() => disclosure.scrollIntoView({ block: 'nearest' }));
  observer.observe(disclosure);
  setTimeout(() => observer.disconnect(), SETTLING_MS);
}

export function Disclosure({ id, title, children }: Props): ReactNode {
  const [isOpen, setOpen] = useKept(`disclosure ${id}`, false);
  return (
    <div className="disclosure">
      <button
        type="button"
        className="quiet"
        aria-expanded={isOpen}
        onClick={({ currentTarget }) => {
          setOpen(!isOpen);
          if (!isOpen) reveal(currentTarget.parentElement!);
        }}
      >
        <ChevronRight />
        {title}
      </button>
      {isOpen && (
        <div className="stack">
          <Suspense>{children}</Suspense>
        </div>
      )}
    </div>
  );
}
