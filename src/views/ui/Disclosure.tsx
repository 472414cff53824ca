import { ChevronRight } from 'lucide-react';
import { Suspense, type ReactNode } from 'react';
import { useKept } from './use-kept.ts';

interface Props {
  id: string;
  title: string;
  /** It is drawn only while open, so it may be lazy. */
  children: ReactNode;
}

/** Lazy content and the worker's answers have arrived within this time. */
const SETTLING_MS = 800;

/** Keeps a disclosure that has just been opened in sight while it grows. */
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
