import { ChevronRight } from 'lucide-react';
import { Suspense, useState, type ReactNode } from 'react';

/** What the user has opened stays open, though its panel is drawn afresh. */
const opened = new Set<string>();

interface Props {
  id: string;
  title: string;
  /** It is drawn only while open, so it may be lazy. */
  children: ReactNode;
}

export function Disclosure({ id, title, children }: Props): ReactNode {
  const [isOpen, setOpen] = useState(opened.has(id));
  function toggle(): void {
    opened[isOpen ? 'delete' : 'add'](id);
    setOpen(!isOpen);
  }
  return (
    <div className="disclosure">
      <button className="quiet" aria-expanded={isOpen} onClick={toggle}>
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
