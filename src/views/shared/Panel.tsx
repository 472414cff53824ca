import { Suspense, type CSSProperties, type ReactNode } from 'react';
import { Guard } from './Guard.tsx';

interface Props {
  area: string;
  label: string;
  children: ReactNode;
}

/** One part of the page. If its content fails, the others carry on. */
export function Panel({ area, label, children }: Props): ReactNode {
  return (
    <section
      className={`panel ${area}`}
      style={{ '--area': area } as CSSProperties}
      aria-label={label}
    >
      <Guard>
        <Suspense>{children}</Suspense>
      </Guard>
    </section>
  );
}
