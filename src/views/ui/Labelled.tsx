import type { LucideIcon } from 'lucide-react';
import { memo, type ReactNode } from 'react';

/** A button's icon and text. Where space is short, CSS hides the text (see `--text-width`). */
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
