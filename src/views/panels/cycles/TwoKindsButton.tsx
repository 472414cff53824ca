import { CircleHelp } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { CycleKind } from '../../../core/registers/kinds.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { lazyView } from '../../ui/lazy-view.tsx';

const TwoKinds = lazyView(() => import('./TwoKinds.tsx'));
const TITLE = 'Why two kinds of cycle?';

export function TwoKindsButton({ kind }: { kind: CycleKind }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <IconButton icon={CircleHelp} label={TITLE} quiet onClick={() => setOpen(true)} />
      {isOpen && (
        <Dialog title={TITLE} onClose={() => setOpen(false)}>
          <TwoKinds kind={kind} />
        </Dialog>
      )}
    </>
  );
}
