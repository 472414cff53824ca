import { Check, Copy, type LucideIcon } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { Labelled } from './Labelled.tsx';
import { Floating } from './Popover.tsx';

interface Props {
  label: string;
  text: () => string;
  /** What to do instead if the browser refuses. */
  otherwise: string;
  icon?: LucideIcon;
  className?: string;
  disabled?: boolean;
}

const CONFIRMATION_MS = 1600;

export function CopyButton({ label, text, otherwise, icon = Copy, ...rest }: Props): ReactNode {
  const [copied, setCopied] = useState(false);
  const [refused, setRefused] = useState<HTMLElement>();
  useEffect(() => {
    if (!copied) return;
    const timer = setTimeout(() => setCopied(false), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy(button: HTMLElement): Promise<void> {
    try {
      await navigator.clipboard.writeText(text());
      setCopied(true);
    } catch {
      setRefused(button);
    }
  }

  return (
    <>
      <button
        type="button"
        aria-live="polite"
        onClick={(event) => void copy(event.currentTarget)}
        {...rest}
      >
        <Labelled icon={copied ? Check : icon} text={copied ? 'Copied' : label} />
      </button>
      {refused && (
        <Floating label="Not copied" anchor={refused} onClose={() => setRefused(undefined)}>
          <span role="alert">The browser did not allow copying. {otherwise}</span>
        </Floating>
      )}
    </>
  );
}
