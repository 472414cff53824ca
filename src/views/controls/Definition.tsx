import { Fragment, type ReactNode } from 'react';
import type { RuleDefinition } from '../../core/rules/rule.ts';
import { ClassSize } from '../picks/ClassSize.tsx';
import { Maths } from '../shared/Maths.tsx';

export function Definition({
  definition,
  n,
}: {
  definition: RuleDefinition;
  n: number;
}): ReactNode {
  const { register, cases, terms, credit, id, ruleClass } = definition;
  return (
    <div className="definition">
      <p>
        <Maths>
          {`The bit after c_{0} … c_{n−1} is ${register.formula}${register.formula.includes('⊕') ? ' (⊕ is XOR)' : ''}, ` +
            'but flipped when the label u = c_{1} … c_{n−1} passes this test:'}
        </Maths>
      </p>
      <p className="cases">
        {cases.map((text, i) => (
          <Fragment key={text}>
            {i > 0 && ' or '}
            <strong>
              <Maths>{text}</Maths>
            </strong>
          </Fragment>
        ))}
      </p>
      <p className="muted small">
        <Maths>{terms.join(' ')}</Maths>{' '}
        {ruleClass?.id === id && (
          <b>
            <ClassSize ruleClass={ruleClass} n={n} />{' '}
          </b>
        )}
        <cite>{credit}.</cite>
      </p>
    </div>
  );
}
