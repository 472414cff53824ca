import type { ReactNode } from 'react';
import { Guard } from './Guard.tsx';

interface Props {
  area: string;
  label: string;
  children: ReactNode;
}

/** One card of the page. If its content fails, the others carry on. */
export function Panel({ area, label, children }: Props): ReactNode {
  return (
    <section className={`card ${area}`} style={{ gridArea: area }} aria-label={label}>
      <Guard>{children}</Guard>
    </section>
  );
}
