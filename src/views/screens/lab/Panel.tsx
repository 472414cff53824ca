import type { CSSProperties, ReactNode } from 'react';
import { useResult } from '../../../state/result.ts';
import { Guard } from '../../ui/Guard.tsx';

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
      <Guard retryOn={useResult()}>{children}</Guard>
    </section>
  );
}
