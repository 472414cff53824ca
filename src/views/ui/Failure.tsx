import type { ReactNode } from 'react';

interface Props {
  what: string;
  cause: string;
  retry: () => void;
}

export function Failure({ what, cause, retry }: Props): ReactNode {
  return (
    <div className="placeholder" role="alert">
      <h2>{what}</h2>
      <p className="muted">
        {cause.replace(/\.?$/, '.')} If it fails again, reload the page: the address holds your
        settings.
      </p>
      <button onClick={retry}>Try again</button>
    </div>
  );
}
