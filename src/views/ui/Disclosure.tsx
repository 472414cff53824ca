import { ChevronRight } from 'lucide-react';
import { Suspense, type ReactNode } from 'react';
import { useKept } from './use-kept.ts';

interface Props {
  id: string;
  title: string;
  /** It is drawn only while open, so it may be lazy. */
  children: ReactNode;
}

export function Disclosure({ id, title, children }: Props): ReactNode {
  const [isOpen, setOpen] = useKept(`disclosure ${id}`, false);
  return (
    <div className="disclosure">
      <button
        type="button"
        className="quiet"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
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
