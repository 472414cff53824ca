import { Dices, ListChecks } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import {
  isWithin,
  lastOf,
  ownRange,
  randomIn,
  wrapInto,
  type KRange,
  reduceParameter,
  type Parameter,
} from '../../../core/rules/parameters/parameter.ts';
import { refuseOutside } from '../../../core/rules/parameters/range-text.ts';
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
import { useSteadyRange } from '../../use-range.ts';
import { RangeControl } from './RangeControl.tsx';

const MemberToggles = lazyView(() => import('./MemberToggles.tsx'));
const ParameterHelp = lazyView(() => import('./ParameterHelp.tsx'));

interface Props {
  settings: Settings;
  parameter: Parameter;
}

/** The next k, which wraps round at the ends of the range. From outside it, either button leads to the nearer end. */
function stepIn(range: KRange, k: bigint, by: number): bigint {
  if (isWithin(range, k)) return wrapInto(range, k + BigInt(by));
  return k < range.first ? range.first : lastOf(range);
}

export function ParameterControl({ settings, parameter }: Props): ReactNode {
  const { n, k } = settings;
  const { symbol, form, noun } = parameter;
  const answer = useSteadyRange(settings);
  const written = answer.value?.kind === 'written' ? answer.value : undefined;
  const isEndless = parameter.isUnbounded && !written;

  function type(text: string, edit: object): void {
    const typed = parameter.parse(text, n);
    if (written) refuseOutside(written, typed, n);
    chooseParameter(typed, edit);
  }

  function step(by: number): void {
    const next = written ? stepIn(written, k, by) : reduceParameter(parameter, k + BigInt(by), n);
    chooseParameter(next);
  }

  const field = useField(parameter.format(k, n), type, settings);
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
        stuck={isEndless && k === 0n ? -1 : undefined}
        onStep={step}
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
        onClick={() => chooseParameter(randomIn(written ?? ownRange(parameter, n)))}
      />
      {settings.formula && (
        <RangeControl k={k} range={answer.value} problem={answer.refusal?.message} />
      )}
      {equal !== k && (
        <p className="hint">
          same as {symbol} = <Maths>{formatLarge(equal)}</Maths>
        </p>
      )}
      <Problem {...field.problem} />
    </div>
  );
}
