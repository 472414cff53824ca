import type { ReactNode } from 'react';
import { MAX_ORDER, MIN_ORDER } from '../../core/limits.ts';
import { formatCount } from '../../core/notation.ts';
import { parseOrder, withOrder, type Settings } from '../../core/settings.ts';
import { changeOrderOrRule } from '../../state/picks.ts';
import { FieldError } from '../shared/FieldError.tsx';
import { Maths } from '../shared/Maths.tsx';
import { useField } from '../shared/use-field.ts';
import { Stepper } from './Stepper.tsx';

export function OrderControl({ settings }: { settings: Settings }): ReactNode {
  const { n } = settings;
  const setOrder = (order: number): void => changeOrderOrRule(withOrder(settings, order));
  const field = useField(String(n), (text) => setOrder(parseOrder(text)), settings);
  return (
    <div className="control order">
      <label htmlFor="order">Order n</label>
      <Stepper
        input={{
          ...field.input,
          id: 'order',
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
      <p className="hint">
        <Maths>{`2^{${n}} ${n < 20 ? `= ${formatCount(2 ** n)} ` : ''}bits`}</Maths>
      </p>
      <FieldError field={field} />
    </div>
  );
}
