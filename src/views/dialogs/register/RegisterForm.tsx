import type { ReactNode } from 'react';
import { MAX_TYPED_ORDER } from '../../../core/limits.ts';
import { NAMED_REGISTERS } from '../../../core/registers/named.ts';
import type { Register } from '../../../core/registers/register.ts';
import { AmbiguousRegister } from '../../../core/registers/spellings/ambiguous.ts';
import { parseRegister } from '../../../core/registers/spellings/parse-register.ts';
import { isPatternName } from '../../../core/registers/spellings/taps.ts';
import { idOf } from '../../../core/registers/typed.ts';
import { findRule } from '../../../core/rules/catalogue.ts';
import { shortFormula } from '../../../core/settings/describe.ts';
import { feedbackOf, registerOf, type Settings } from '../../../core/settings/settings.ts';
import { InputError, orRefusal } from '../../../core/text/input-error.ts';
import { chooseRegister, editTaps, typeRegister } from '../../../state/actions/settings.ts';
import { useSettings } from '../../../state/settings.ts';
import { Explained } from '../../notation/Explained.tsx';
import { Maths } from '../../notation/Maths.tsx';
import { Disclosure } from '../../ui/Disclosure.tsx';
import { Problem } from '../../ui/Problem.tsx';
import { useField } from '../../ui/use-field.ts';
import { CyclesAcross } from './CyclesAcross.tsx';
import { Readings } from './Readings.tsx';
import './register.css';
import { SameAsNamed } from './SameAsNamed.tsx';
import { ShortRegisters } from './ShortRegisters.tsx';
import { Spellings } from './Spellings.tsx';
import { TapDiagram } from './TapDiagram.tsx';

const MOST_TERMS_SHOWN = 32;

/** The register in use, at this n: its feedback, its taps, and its other spellings. */
function Understood({ settings }: { settings: Settings }): ReactNode {
  const [register, feedback] = [registerOf(settings), feedbackOf(settings)];
  const { n, terms, title } = feedback;
  const rule = findRule(settings.rule);
  const canTap = n <= MAX_TYPED_ORDER;
  return (
    <>
      <p aria-live="polite">
        {register.formulaInN ? `At n = ${n} the` : 'The'} {title} appends{' '}
        <b>
          <Explained>{shortFormula(feedback, MOST_TERMS_SHOWN)}</Explained>
        </b>
        .
      </p>
      {/* Content whose height varies goes below the cells, so that the cells do not move under the pointer. */}
      {canTap ? (
        <TapDiagram n={n} terms={terms} onChange={(changed) => editTaps(idOf(changed))} />
      ) : (
        <p className="muted">Taps can be clicked up to n = {MAX_TYPED_ORDER}.</p>
      )}
      <SameAsNamed register={register} n={n} />
      {(canTap || !register.name) && terms.length <= MOST_TERMS_SHOWN && (
        <Spellings n={n} terms={terms} offersReverse={!isPatternName(register.text)} />
      )}
      {rule.register && (
        <p className="note">
          The rule <Maths>{rule.symbol}</Maths> works only on the {register.name}. If you choose
          another register, the rule changes to Jansen’s.
        </p>
      )}
    </>
  );
}

/** The register that the field's text gives, without waiting for a pause. It may not exist at this n. */
function registerIn(text: string, inUse: Register): Register | undefined {
  const register = text.trim() ? orRefusal(() => parseRegister(text)) : inUse;
  return register instanceof InputError ? undefined : register;
}

export default function RegisterForm(): ReactNode {
  const settings = useSettings();
  const register = registerOf(settings);
  const field = useField(register.name ? '' : register.text, typeRegister, settings);
  const typed = registerIn(field.input.value, register);
  function choose(text: string, n?: number): void {
    chooseRegister(text, n);
    field.discard();
  }
  return (
    <div className="register-form">
      <div className="stack">
        <div className="row" role="group" aria-label="Named registers">
          {NAMED_REGISTERS.map(({ text, name, title }) => (
            <button
              key={text}
              title={`The ${title}`}
              aria-pressed={text === register.text}
              onClick={() => choose(text)}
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
              placeholder="(1+x)^n   taps:7,6   c0+c1*c[n-1]"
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
        <Understood settings={settings} />
      </div>
      <div className="stack">
        {/* The list is above the table, so that it stays under the pointer when a click changes the table's height. */}
        <Disclosure id="short registers" title="Find registers with short cycles">
          <ShortRegisters feedback={feedbackOf(settings)} onChoose={choose} />
        </Disclosure>
        <CyclesAcross
          register={typed}
          current={typed?.text === register.text ? settings.n : undefined}
          onChoose={choose}
        />
      </div>
    </div>
  );
}
