import { useState, type ReactNode } from 'react';
import type { FamilyRange } from '../../../core/family/range.ts';
import { ONE_TO_DELTA } from '../../../core/rules/known-formulas.ts';
import { isWithin, lastOf, wrapInto } from '../../../core/rules/parameters/parameter.ts';
import { endsOf, inWords, parseRangeText } from '../../../core/rules/parameters/range-text.ts';
import { InputError } from '../../../core/text/input-error.ts';
import { formatLarge, type Notation } from '../../../core/text/notation.ts';
import { chooseParameter, chooseRange } from '../../../state/actions/settings.ts';
import { useSettings } from '../../../state/settings.ts';
import { Maths } from '../../notation/Maths.tsx';
import { Problem } from '../../ui/Problem.tsx';
import { useField } from '../../ui/use-field.ts';

const USUAL_RANGES: [Notation, string][] = [
  ['1 to Δ', ONE_TO_DELTA],
  ['0 to 2^{n−3} − 1', '0..2**(n - 3) - 1'],
  ['0 to (n − 2)! − 1', '0..factorial(n - 2) - 1'],
];

function RangeHere({ range }: { range: FamilyRange }): ReactNode {
  const { n, k } = useSettings();
  const inside = wrapInto(range, k);
  const runs = `At n = ${n}, k runs from ${formatLarge(range.first)} to ${formatLarge(lastOf(range))}.`;
  return (
    <div className="row" role="status">
      <p>
        <Maths>
          {isWithin(range, k) ? runs : `${runs} Your k = ${formatLarge(k)} is outside that.`}
        </Maths>
      </p>
      {inside !== k && (
        <button onClick={() => chooseParameter(inside)}>Use k = {inWords(inside)}</button>
      )}
    </div>
  );
}

interface Props {
  range?: FamilyRange;
  problem?: string;
}

/** The ends are kept as they are typed, even if they cannot be read at this n, so nothing typed is lost. */
export default function RangeForm({ range, problem }: Props): ReactNode {
  const ks = useSettings((settings) => settings.ks);
  // Until the range has a last k, its first is known only here.
  const [lonelyFirst, setLonelyFirst] = useState('0');
  const [first, last] = ks ? endsOf(ks) : [lonelyFirst, ''];

  function type(end: 'first' | 'last', text: string, edit: object): void {
    // A whole range may be pasted into either field.
    if (endsOf(text).length > 1) return chooseRange(parseRangeText(text), edit);
    if (text.trim() === '') {
      if (end === 'first') throw new InputError('Give the first k, such as 0.');
      setLonelyFirst(first);
      return chooseRange(undefined, edit);
    }
    if (end === 'first' && !ks) return setLonelyFirst(text);
    chooseRange(parseRangeText(end === 'first' ? `${text}..${last}` : `${first}..${text}`), edit);
  }

  const from = useField(first, (text, edit) => type('first', text, edit), ks);
  const to = useField(last, (text, edit) => type('last', text, edit), ks);
  const isTyping = from.isPending || to.isPending;
  return (
    <div className="range-form stack">
      <p>
        Your formula’s family has a member for each k in this range. Each end is a number, or a
        Python expression in n.
      </p>
      <div className="fields">
        <label>
          From
          <input {...from.input} className="bits" />
        </label>
        <label>
          To
          <input {...to.input} className="bits" placeholder="2**(n - 3) - 1" />
        </label>
      </div>
      <div className="row">
        {USUAL_RANGES.map(([name, text]) => (
          <button
            key={text}
            title={text}
            aria-pressed={text === ks}
            onClick={() => chooseRange(text)}
          >
            <Maths>{name}</Maths>
          </button>
        ))}
        <button aria-pressed={ks === undefined} onClick={() => chooseRange(undefined)}>
          None
        </button>
      </div>
      <Problem {...from.problem} />
      <Problem {...to.problem} />
      <Problem>{!isTyping && problem}</Problem>
      {range?.kind === 'written' && <RangeHere range={range} />}
    </div>
  );
}
