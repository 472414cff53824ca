import type { ReactNode } from 'react';

interface Props {
  subject: ReactNode;
  children: ReactNode;
  /** The button's text. Without it there is no button. */
  action?: string;
  onAct: () => void;
}

/** Says what was clicked in a plot. A click on a plot only points, and the button here makes the change. */
export function Readout({ subject, children, action, onAct }: Props): ReactNode {
  return (
    <div className="readout row" role="status">
      <p>
        <b>{subject}</b> {children}
      </p>
      {action && <button onClick={onAct}>{action}</button>}
    </div>
  );
}
