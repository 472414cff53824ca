import { createContext, use, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';

const SlotElement = createContext<HTMLElement | null>(null);
const SetSlotElement = createContext<((element: HTMLElement | null) => void) | null>(null);

/** Connects a `Slot` and an `InSlot`, wherever they are inside it. */
export function SlotProvider({ children }: { children: ReactNode }): ReactNode {
  const [element, setElement] = useState<HTMLElement | null>(null);
  return (
    <SetSlotElement value={setElement}>
      <SlotElement value={element}>{children}</SlotElement>
    </SetSlotElement>
  );
}

/** The place beside the picture where a picture's view may put its controls. A screen has at most one. */
export function Slot(): ReactNode {
  return <div ref={use(SetSlotElement)} className="slot" />;
}

/** Shows its children in the `Slot`, if the screen has one. So controls can share a view's state and take none of its room. */
export function InSlot({ children }: { children: ReactNode }): ReactNode {
  const element = use(SlotElement);
  return element && createPortal(children, element);
}
