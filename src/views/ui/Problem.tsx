import type { ReactNode } from 'react';

/** An error message. Renders nothing if the message is empty. */
export function Problem({ id, children }: { id?: string; children: ReactNode }): ReactNode {
  return (
    children && (
      <p id={id} className="error" role="alert">
        {children}
      </p>
    )
  );
}
