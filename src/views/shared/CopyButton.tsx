import { Check, Copy, type LucideIcon } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { showNotice } from '../../state/notice.ts';
import { Labelled } from './Labelled.tsx';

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
  useEffect(() => {
    if (!copied) return;
    const timer = setTimeout(() => setCopied(false), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text());
      setCopied(true);
    } catch {
      showNotice(`The browser did not allow copying. ${otherwise}`);
    }
  }

  return (
    <button type="button" aria-live="polite" onClick={() => void copy()} {...rest}>
      <Labelled icon={copied ? Check : icon} text={copied ? 'Copied' : label} />
    </button>
  );
}
