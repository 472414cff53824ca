import type { ReactNode } from 'react';

/** Says what went wrong, if anything did. */
export function Problem({ id, children }: { id?: string; children: ReactNode }): ReactNode {
  return (
    children && (
      <p id={id} className="error" role="alert">
        {children}
      </p>
    )
  );
}
