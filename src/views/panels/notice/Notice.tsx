import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { dismissNotice, useNotice } from '../../../state/notice.ts';
import { IconButton } from '../../ui/IconButton.tsx';

export function Notice(): ReactNode {
  const { text, tone } = useNotice();
  if (text === undefined) return null;
  return (
    <div className={`${tone} notice`} role="alert">
      <p>{text}</p>
      <IconButton icon={X} label="Dismiss" quiet onClick={dismissNotice} />
    </div>
  );
}
