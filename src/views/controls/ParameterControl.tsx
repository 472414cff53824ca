import { Dices, ListChecks } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import {
  randomParameter,
  reduceParameter,
  type Parameter,
} from '../../core/rules/parameters/parameter.ts';
import type { Settings } from '../../core/settings/settings.ts';
import { formatLarge } from '../../core/text/notation.ts';
import { changeSettings } from '../../state/settings.ts';
import { FieldError } from '../shared/FieldError.tsx';
import { IconButton } from '../shared/IconButton.tsx';
import { lazyView } from '../shared/lazy-view.tsx';
import { Maths } from '../shared/Maths.tsx';
import { Popover } from '../shared/Popover.tsx';
import { useField } from '../shared/use-field.ts';
import { Stepper } from './Stepper.tsx';

const MemberToggles = lazyView(() => import('./MemberToggles.tsx'));
const ParameterHelp = lazyView(() => import('./ParameterHelp.tsx'));

interface Props {
  settings: Settings;
  parameter: Parameter;
}

export function ParameterControl({ settings, parameter }: Props): ReactNode {
  const { n, k } = settings;
  const { symbol, form, noun } = parameter;
  const set = (value: bigint): void => changeSettings({ ...settings, k: value });
  const field = useField(parameter.format(k, n), (text) => set(parameter.parse(text, n)), settings);
  const equal = reduceParameter(parameter, k, n);
  return (
    <div
      className="control parameter"
      style={{ '--digits': Math.min(14, parameter.format(k, n).length) } as CSSProperties}
    >
      <Popover className="term" label={`What “${symbol}” means`} face={symbol}>
        {() => <ParameterHelp parameter={parameter} />}
      </Popover>
      <Stepper
        input={{
          ...field.input,
          id: 'parameter',
          'aria-label': `${noun} ${symbol}`,
          inputMode: form === 'set' ? 'text' : 'numeric',
        }}
        labels={[`Previous ${symbol}`, `Next ${symbol}`]}
        onStep={(by) => set(reduceParameter(parameter, k + BigInt(by), n))}
      />
      {form === 'set' && (
        <Popover
          className="quiet icon"
          label="The set K"
          aria-label="Choose members"
          title="Choose the members of K"
          face={<ListChecks />}
        >
          {() => <MemberToggles n={n} k={k} onChange={set} />}
        </Popover>
      )}
      <IconButton
        icon={Dices}
        label={`Random ${symbol}`}
        quiet
        onClick={() => set(randomParameter(parameter, n))}
      />
      {equal !== k && (
        <p className="hint">
          same as {symbol} = <Maths>{formatLarge(equal)}</Maths>
        </p>
      )}
      <FieldError field={field} />
    </div>
  );
}
