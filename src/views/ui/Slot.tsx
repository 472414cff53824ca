import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { create } from 'zustand';

const useSlot = create<{ element: HTMLElement | null }>(() => ({ element: null }));

const setElement = (element: HTMLElement | null): void => useSlot.setState({ element });

/** The place beside the picture where a picture's view may put its controls. A screen has at most one. */
export function Slot(): ReactNode {
  return <div ref={setElement} className="slot" />;
}

/** Shows its children in the `Slot`, if the screen has one. So controls can share a view's state and take none of its room. */
export function InSlot({ children }: { children: ReactNode }): ReactNode {
  const { element } = useSlot();
  return element && createPortal(children, element);
}
