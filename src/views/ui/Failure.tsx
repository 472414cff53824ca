import type { ReactNode } from 'react';

interface Props {
  what?: string;
  cause: string;
  retry: () => void;
  /** Extra buttons, after Try again and Reload. */
  children?: ReactNode;
}

export function Failure({ what, cause, retry, children }: Props): ReactNode {
  return (
    <div className="placeholder" role="alert">
      {what && <h2>{what}</h2>}
      <p className="muted">
        {cause.replace(/\.?$/, '.')} If it fails again, reload the page. Your work is kept in its
        address.
      </p>
      <div className="row">
        <button onClick={retry}>Try again</button>
        <button onClick={() => location.reload()}>Reload</button>
        {children}
      </div>
    </div>
  );
}
