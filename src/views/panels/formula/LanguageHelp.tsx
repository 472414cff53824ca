import type { ReactNode } from 'react';
import { FUNCTIONS, GIVEN, METHODS } from '../../../core/formula/vocabulary.ts';

const ENTRIES = [
  ...Object.entries(GIVEN),
  ...Object.entries(FUNCTIONS).map(([name, { call, meaning }]) => [name + call, meaning]),
  ...Object.entries(METHODS).map(([name, { call, meaning }]) => [`x.${name}${call}`, meaning]),
];

export function LanguageHelp(): ReactNode {
  return (
    <div className="language-help stack">
      <p>
        Write the body of a Python function. Where it returns a true value, the states 0u and 1u
        swap successors. It may use assignments, <code>if</code>, slices, lists, comprehensions and{' '}
        <code>+ - * // %</code>, but no loops.
      </p>
      <p>Tab indents at the start of a line. Escape and then Tab leaves the editor.</p>
      <dl>
        {ENTRIES.map(([name, meaning]) => (
          <div key={name}>
            <dt>
              <code>{name}</code>
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
