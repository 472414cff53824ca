import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface Props {
  icon: LucideIcon;
  label: string;
  onClick: () => void;
  /** Looks and acts disabled, but through `aria-disabled`, since a truly disabled button would lose the focus. */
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
