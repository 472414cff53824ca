import type { ReactNode } from 'react';
import { PRR } from '../../../core/registers/named.ts';
import type { Register } from '../../../core/registers/register.ts';
import { sameAsNamed } from '../../../core/registers/same-as-named.ts';
import { RULES } from '../../../core/rules/catalogue.ts';
import { sala } from '../../../core/rules/sala.ts';
import { SHIFT_RULES } from '../../../core/rules/shift-rules.ts';
import { chooseRegister, chooseRuleOfNamed } from '../../../state/actions/settings.ts';
import { Maths } from '../../notation/Maths.tsx';

/** If a typed register equals a named one, says so, with buttons for that register and for its own rules. */
export function SameAsNamed({ register, n }: { register: Register; n: number }): ReactNode {
  const same = sameAsNamed(register, n);
  if (!same) return null;
  const { named, sentence } = same;
  const rules =
    named === PRR ? [sala, ...SHIFT_RULES] : RULES.filter((rule) => rule.register === named);
  return (
    <div className="same-as-named note" role="status">
      <div className="row">
        <b>{sentence}</b>
        <button className="push" onClick={() => chooseRegister(named.text)}>
          Use the {named.name}
        </button>
      </div>
      {rules.length > 0 && (
        <div className="row">
          {named === PRR ? 'With the paper’s rule' : 'With its own rule'}
          <span className="row">
            {rules.map(({ id, symbol }) => (
              <button key={id} onClick={() => chooseRuleOfNamed(id)}>
                <Maths>{symbol}</Maths>
              </button>
            ))}
          </span>
        </div>
      )}
    </div>
  );
}
