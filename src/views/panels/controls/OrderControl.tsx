import type { CSSProperties, ReactNode } from 'react';
import { MAX_ORDER, MIN_ORDER } from '../../../core/limits.ts';
import { parseOrder, type Settings } from '../../../core/settings/settings.ts';
import { chooseOrder } from '../../../state/actions/settings.ts';
import { Term } from '../../notation/Term.tsx';
import { Problem } from '../../ui/Problem.tsx';
import { Stepper } from '../../ui/Stepper.tsx';
import { useField } from '../../ui/use-field.ts';

export function OrderControl({ settings }: { settings: Settings }): ReactNode {
  const { n } = settings;
  const field = useField(String(n), (text, edit) => chooseOrder(parseOrder(text), edit), settings);
  return (
    <div className="control order" style={{ '--digits': String(n).length } as CSSProperties}>
      <Term name="n" />
      <Stepper
        input={{
          ...field.input,
          id: 'order',
          'aria-label': 'Order n',
          role: 'spinbutton',
          inputMode: 'numeric',
          'aria-valuenow': n,
          'aria-valuemin': MIN_ORDER,
          'aria-valuemax': MAX_ORDER,
        }}
        labels={['Decrease n', 'Increase n']}
        stuck={n === MIN_ORDER ? -1 : n === MAX_ORDER ? 1 : undefined}
        onStep={(by) => chooseOrder(n + by)}
      />
      <Problem {...field.problem} />
    </div>
  );
}
