import type { ReactNode } from 'react';
import { MAX_TYPED_ORDER } from '../../../core/limits.ts';
import { writePolynomial } from '../../../core/registers/linear.ts';
import { NAMED_REGISTERS } from '../../../core/registers/named.ts';
import { typedRegister } from '../../../core/registers/typed.ts';
import { registerOf } from '../../../core/settings/settings.ts';
import { chooseRegister } from '../../../state/actions/settings.ts';
import { useSettings } from '../../../state/settings.ts';
import { Explained } from '../../notation/Explained.tsx';
import { Maths } from '../../notation/Maths.tsx';
import { Problem } from '../../ui/Problem.tsx';
import { useField } from '../../ui/use-field.ts';
import './register.css';
import { TapDiagram } from './TapDiagram.tsx';

export default function RegisterForm(): ReactNode {
  const settings = useSettings();
  const { n } = settings;
  const register = registerOf(settings);
  const field = useField(
    register.theory ? '' : register.id,
    (text) => text.trim() && chooseRegister(text),
    settings,
  );
  const terms = register.terms(n);
  const isLinear = terms.every((term) => term.length === 1);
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
          Or type a polynomial or a feedback function
          <input {...field.input} className="bits" placeholder="x^6+x^5+x^2+1  or  c0+c2+c1*c4" />
        </label>
        <Problem {...field.problem} />
      </div>
      <p aria-live="polite">
        The {register.title} appends{' '}
        <b>
          <Explained>{register.formula}</Explained>
        </b>
        {isLinear && n <= MAX_TYPED_ORDER && (
          <span className="muted">
            , which is{' '}
            <Maths>
              {writePolynomial(n, terms.flat())
                .replace(/\^(\d+)/g, '^{$1}')
                .replaceAll('+', ' + ')}
            </Maths>
          </span>
        )}
        .
      </p>
      {n <= MAX_TYPED_ORDER ? (
        <TapDiagram
          n={n}
          terms={terms}
          onChange={(changed) => chooseRegister(typedRegister(changed).id)}
        />
      ) : (
        <p className="muted">Taps can be changed up to n = {MAX_TYPED_ORDER}.</p>
      )}
    </div>
  );
}
