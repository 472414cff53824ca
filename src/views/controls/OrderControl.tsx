import type { CSSProperties, ReactNode } from 'react';
import { withOrder } from '../../core/settings/changes.ts';
import { parseOrder, type Settings } from '../../core/settings/settings.ts';
import { MAX_ORDER, MIN_ORDER } from '../../core/limits.ts';
import { changeOrderOrRule } from '../../state/order-or-rule.ts';
import { FieldError } from '../shared/FieldError.tsx';
import { useField } from '../shared/use-field.ts';
import { Term } from '../terms/Term.tsx';
import { Stepper } from './Stepper.tsx';

export function OrderControl({ settings }: { settings: Settings }): ReactNode {
  const { n } = settings;
  const setOrder = (order: number): void => changeOrderOrRule(withOrder(settings, order));
  const field = useField(String(n), (text) => setOrder(parseOrder(text)), settings);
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
        onStep={(by) => setOrder(n + by)}
      />
      <FieldError field={field} />
    </div>
  );
}
