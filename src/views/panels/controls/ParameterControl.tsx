import { Dices, ListChecks } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import {
  randomParameter,
  reduceParameter,
  type Parameter,
} from '../../../core/rules/parameters/parameter.ts';
import type { Settings } from '../../../core/settings/settings.ts';
import { formatLarge } from '../../../core/text/notation.ts';
import { chooseParameter } from '../../../state/actions/settings.ts';
import { Maths } from '../../notation/Maths.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { lazyView } from '../../ui/lazy-view.tsx';
import { Popover } from '../../ui/Popover.tsx';
import { Problem } from '../../ui/Problem.tsx';
import { Stepper } from '../../ui/Stepper.tsx';
import { useField } from '../../ui/use-field.ts';

const MemberToggles = lazyView(() => import('./MemberToggles.tsx'));
const ParameterHelp = lazyView(() => import('./ParameterHelp.tsx'));

interface Props {
  settings: Settings;
  parameter: Parameter;
}

export function ParameterControl({ settings, parameter }: Props): ReactNode {
  const { n, k } = settings;
  const { symbol, form, noun } = parameter;
  const field = useField(
    parameter.format(k, n),
    (text, edit) => chooseParameter(parameter.parse(text, n), edit),
    settings,
  );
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
        onStep={(by) => chooseParameter(reduceParameter(parameter, k + BigInt(by), n))}
      />
      {form === 'set' && (
        <Popover
          className="quiet icon"
          label="The set K"
          aria-label="Choose members"
          title="Choose the members of K"
          face={<ListChecks />}
        >
          {() => <MemberToggles n={n} k={k} onChange={chooseParameter} />}
        </Popover>
      )}
      <IconButton
        icon={Dices}
        label={`Random ${symbol}`}
        quiet
        onClick={() => chooseParameter(randomParameter(parameter, n))}
      />
      {equal !== k && (
        <p className="hint">
          same as {symbol} = <Maths>{formatLarge(equal)}</Maths>
        </p>
      )}
      <Problem {...field.problem} />
    </div>
  );
}
