import type { ReactNode } from 'react';
import type { Parameter } from '../../../core/rules/parameters/parameter.ts';
import { formatLarge } from '../../../core/text/notation.ts';
import { useSettings } from '../../../state/settings.ts';
import { Maths } from '../../notation/Maths.tsx';
import Meaning from '../../notation/Meaning.tsx';

export default function ParameterHelp({ parameter }: { parameter: Parameter }): ReactNode {
  const { n, formula } = useSettings();
  const { form, noun, symbol, first } = parameter;
  if (formula)
    return (
      <p>
        <Maths>{`Your formula may use k, as the paper’s rules do. It is ${parameter.summary}. Give it a range, and Family counts the sequences that it gives.`}</Maths>
      </p>
    );
  return (
    <div className="stack">
      <Meaning name={form === 'set' ? 'K' : noun === 'Seed' ? 'seed' : 'k'} />
      {form === 'number' && (
        <p>
          <Maths>{`At n = ${n}, ${symbol} runs from ${first} to ${formatLarge(first + parameter.count(n) - 1n)}. A larger one wraps round.`}</Maths>
        </p>
      )}
    </div>
  );
}
