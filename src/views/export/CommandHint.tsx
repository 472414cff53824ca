import type { ReactNode } from 'react';
import { CopyButton } from '../shared/CopyButton.tsx';

export function CommandHint({ command }: { command: string }): ReactNode {
  return (
    <div className="command">
      <code tabIndex={0}>{command}</code>
      <CopyButton
        label="Copy command"
        text={() => command}
        otherwise="Select the command and copy it."
      />
    </div>
  );
}
