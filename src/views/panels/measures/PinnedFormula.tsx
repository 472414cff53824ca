import type { ReactNode } from 'react';
import { useView } from '../../../state/view.ts';
import { Disclosure } from '../../ui/Disclosure.tsx';

/** Shows the pinned formula's text. All formulas have the same title, so only the text tells them apart. */
export function PinnedFormula(): ReactNode {
  const formula = useView((view) => view.pin?.formula);
  if (formula === undefined) return null;
  return (
    <Disclosure id="pinned formula" title="The pinned formula">
      <pre className="pinned-formula">{formula}</pre>
    </Disclosure>
  );
}
