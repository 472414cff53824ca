import type { ReactNode } from 'react';
import { MAX_MAXIMAL_ORDER, MAX_TYPED_ORDER } from '../../../core/limits.ts';
import { NAMED_REGISTERS } from '../../../core/registers/named.ts';
import { AmbiguousRegister } from '../../../core/registers/spellings/ambiguous.ts';
import { isPatternName } from '../../../core/registers/spellings/taps.ts';
import { typedRegister } from '../../../core/registers/typed.ts';
import { findRule } from '../../../core/rules/catalogue.ts';
import { spellingOf } from '../../../core/settings/register-spelling.ts';
import { registerOf } from '../../../core/settings/settings.ts';
import { chooseRegister, typeRegister } from '../../../state/actions/settings.ts';
import { useOrigin, useSettings } from '../../../state/settings.ts';
import { Explained } from '../../notation/Explained.tsx';
import { Maths } from '../../notation/Maths.tsx';
import { Problem } from '../../ui/Problem.tsx';
import { useField } from '../../ui/use-field.ts';
import { Readings } from './Readings.tsx';
import './register.css';
import { Spellings } from './Spellings.tsx';
import { TapDiagram } from './TapDiagram.tsx';

export default function RegisterForm(): ReactNode {
  const settings = useSettings();
  const { n } = settings;
  const register = registerOf(settings);
  const field = useField(register.theory ? '' : register.id, typeRegister, settings);
  const isChosenByName = isPatternName(spellingOf(settings, useOrigin().typedRegister));
  const terms = register.terms(n);
  const rule = findRule(settings.rule);
  return (
    <div className="register-form stack">
      <div className="row" role="group" aria-label="Named registers">
        {NAMED_REGISTERS.map(({ id, name, title }) => (
          <button
            key={id}
            title={`The ${title}`}
            aria-pressed={id === register.id}
            onClick={() => chooseRegister(id)}
          >
            {name}
          </button>
        ))}
      </div>
      <div className="fields">
        <label>
          Or type a polynomial, taps or a feedback function
          <input
            {...field.input}
            className="bits"
            placeholder="x^6+x+1   taps:7,6   prbs7   c0+c1*c4"
          />
        </label>
        {field.error instanceof AmbiguousRegister ? (
          <Readings
            id={field.problem.id}
            readings={field.error.readings}
            onChosen={field.discard}
          />
        ) : (
          <Problem {...field.problem} />
        )}
      </div>
      <p aria-live="polite">
        The {register.title} appends{' '}
        <b>
          <Explained>{register.formula}</Explained>
        </b>
        .
      </p>
      {/* Content whose height varies goes below the cells, so that the cells do not move under the pointer. */}
      {n <= MAX_TYPED_ORDER ? (
        <TapDiagram
          n={n}
          terms={terms}
          onChange={(changed) => chooseRegister(typedRegister(changed).id)}
        />
      ) : (
        <p className="muted">
          Taps can be clicked up to n = {MAX_TYPED_ORDER}. A maximal linear register can be typed up
          to n = {MAX_MAXIMAL_ORDER}.
        </p>
      )}
      {(n <= MAX_TYPED_ORDER || !register.theory) && (
        <Spellings n={n} terms={terms} offersReverse={!isChosenByName} />
      )}
      {rule.register && (
        <p className="note">
          The rule <Maths>{rule.symbol}</Maths> works only on the {register.name}. If you choose
          another register, the rule changes to Jansen’s.
        </p>
      )}
    </div>
  );
}
