import { Dices } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatLarge } from '../../core/notation.ts';
import {
  randomParameter,
  reduceParameter,
  type Parameter,
} from '../../core/parameters/parameter.ts';
import type { Settings } from '../../core/settings.ts';
import { changeSettings } from '../../state/settings.ts';
import { FieldError } from '../shared/FieldError.tsx';
import { IconButton } from '../shared/IconButton.tsx';
import { Maths } from '../shared/Maths.tsx';
import { useField } from '../shared/use-field.ts';
import { MemberToggles } from './MemberToggles.tsx';
import { Stepper } from './Stepper.tsx';

interface Props {
  settings: Settings;
  parameter: Parameter;
}

function Range({ settings: { n, k }, parameter }: Props): ReactNode {
  const equal = reduceParameter(parameter, k, n);
  const last = parameter.first + parameter.count(n) - 1n;
  return (
    <p className="hint">
      <Maths>{`from ${parameter.first} to ${formatLarge(last)}`}</Maths>
      {equal !== k && (
        <b>
          ; same as {parameter.symbol} = {String(equal)}
        </b>
      )}
    </p>
  );
}

export function ParameterControl({ settings, parameter }: Props): ReactNode {
  const { n, k } = settings;
  const { symbol, form } = parameter;
  const set = (value: bigint): void => changeSettings({ ...settings, k: value });
  const field = useField(parameter.format(k, n), (text) => set(parameter.parse(text, n)), settings);
  return (
    <div
      className="control parameter"
      style={
        form === 'set' ? { width: `clamp(14.75rem, ${(n - 1) * 1.625}rem, 24.5rem)` } : undefined
      }
    >
      <label htmlFor="parameter">
        {parameter.noun} {symbol}
      </label>
      <div className="control-row">
        <Stepper
          input={{
            ...field.input,
            id: 'parameter',
            inputMode: form === 'set' ? 'text' : 'numeric',
          }}
          labels={[`Previous ${symbol}`, `Next ${symbol}`]}
          onStep={(by) => set(reduceParameter(parameter, k + BigInt(by), n))}
        />
        <IconButton
          icon={Dices}
          label={`Random ${symbol}`}
          onClick={() => set(randomParameter(parameter, n))}
        />
      </div>
      {form === 'set' ? (
        <MemberToggles n={n} k={k} onChange={set} />
      ) : (
        <Range settings={settings} parameter={parameter} />
      )}
      <FieldError field={field} />
    </div>
  );
}
