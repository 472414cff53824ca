import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface Props {
  icon: LucideIcon;
  label: string;
  onClick: () => void;
  /** It keeps the focus while it has nothing to do, which a disabled button would drop. */
  idle?: boolean;
  quiet?: boolean;
  pressed?: boolean;
}

export function IconButton({ icon: Icon, label, onClick, idle, quiet, pressed }: Props): ReactNode {
  return (
    <button
      type="button"
      className={quiet ? 'icon quiet' : 'icon'}
      aria-label={label}
      aria-disabled={idle}
      aria-pressed={pressed}
      title={label}
      onClick={idle ? undefined : onClick}
    >
      <Icon />
    </button>
  );
}
