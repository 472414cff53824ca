import type { LucideIcon } from 'lucide-react';
import { memo, type ReactNode } from 'react';

/** A button's icon and its words. Where room is short, only the icon is seen. */
export const Labelled = memo(function Labelled({
  icon: Icon,
  text,
}: {
  icon: LucideIcon;
  text: string;
}): ReactNode {
  return (
    <>
      <Icon />
      <span className="button-text">{text}</span>
    </>
  );
});
