import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  dismissNotice,
  showOutdatedAddress,
  useAddressWarning,
  useNotice,
} from '../../../state/notice.ts';
import { IconButton } from '../../ui/IconButton.tsx';

const OUTDATED_ADDRESS =
  'The link in the address bar is out of date, because the browser refused to change it. A reload would lose your latest changes. Share copies the right link.';

export function Notice(): ReactNode {
  const notices = [
    { ...useNotice(), dismiss: dismissNotice },
    {
      text: useAddressWarning().isOutdated && OUTDATED_ADDRESS,
      tone: 'error',
      dismiss: () => showOutdatedAddress(false),
    },
  ];
  return notices.map(
    ({ text, tone, dismiss }, i) =>
      text && (
        <div key={i} className={`${tone} notice`} role="alert">
          <p>{text}</p>
          <IconButton icon={X} label="Dismiss" quiet onClick={dismiss} />
        </div>
      ),
  );
}
