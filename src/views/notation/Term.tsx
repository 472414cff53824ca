import type { ReactNode } from 'react';
import { lazyView } from '../ui/lazy-view.tsx';
import { Popover } from '../ui/Popover.tsx';
import type { TermName } from './glossary.ts';

const Meaning = lazyView(() => import('./Meaning.tsx'));

/** A word that opens its own explanation. */
export function Term({ name, children }: { name: TermName; children?: ReactNode }): ReactNode {
  return (
    <Popover className="term" label={`What “${name}” means`} face={children ?? name}>
      {() => <Meaning name={name} />}
    </Popover>
  );
}
