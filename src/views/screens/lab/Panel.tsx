import type { CSSProperties, ReactNode } from 'react';
import { useResult } from '../../../state/result.ts';
import { Guard } from '../../ui/Guard.tsx';

interface Props {
  area: string;
  label: string;
  children: ReactNode;
}

/** One panel of the page, with its own error boundary, so that a failure in it leaves the other panels working. */
export function Panel({ area, label, children }: Props): ReactNode {
  return (
    <section
      className={`panel ${area}`}
      style={{ '--area': area } as CSSProperties}
      aria-label={label}
    >
      <Guard retryOn={useResult()}>{children}</Guard>
    </section>
  );
}
