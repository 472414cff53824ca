import type { ComponentProps, ReactNode } from 'react';
import { useSaver, type Readiness } from './use-saver.ts';

interface Props extends Readiness, ComponentProps<'button'> {
  /** Identifies it among the buttons that save or copy in its dialog or screen. */
  name: string;
  onSave: () => void;
}

/** A button that saves a file, or opens a dialog that does. See `useSaver`. */
export function SaverButton({ name, onSave, isWaiting, isRefused, ...button }: Props): ReactNode {
  const opensDialog = button['aria-haspopup'] === 'dialog';
  return (
    <button
      type="button"
      {...button}
      {...useSaver(name, onSave, { isWaiting, isRefused, opensDialog })}
    />
  );
}
