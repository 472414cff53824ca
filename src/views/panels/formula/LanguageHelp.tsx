import type { ReactNode } from 'react';
import {
  COUNTING_FUNCTIONS,
  GIVEN,
  MEANINGS,
  METHODS,
  MODULES,
  PYTHON_FUNCTIONS,
  WORD_FUNCTIONS,
} from '../../../core/formula/vocabulary.ts';
import { Disclosure } from '../../ui/Disclosure.tsx';

const OWN_NAMES = [
  ...Object.entries(GIVEN),
  ...Object.entries(WORD_FUNCTIONS).map(([name, call]) => [
    name + call,
    MEANINGS[name as keyof typeof MEANINGS],
  ]),
];

const PYTHON_NAMES = [
  ['Functions', { ...PYTHON_FUNCTIONS, ...COUNTING_FUNCTIONS }] as const,
  ...Object.entries(MODULES).map(([module, names]) => [`import ${module}`, names] as const),
  ...Object.entries(METHODS).map(([type, names]) => [`${type} methods`, names] as const),
].map(([title, names]) => [title, Object.keys(names).sort().join(', ')]);

function Entries({ entries }: { entries: string[][] }): ReactNode {
  return (
    <dl>
      {entries.map(([name, meaning]) => (
        <div key={name}>
          <dt>
            <code>{name}</code>
          </dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}

export function LanguageHelp(): ReactNode {
  return (
    <div className="language-help stack">
      <p>
        Write the body of a Python function <code>swaps(u)</code>. Where it returns a true value,
        the states 0u and 1u swap successors.
      </p>
      <p>
        Or paste a whole program that defines <code>swaps(u)</code>, or a successor rule{' '}
        <code>next_bit(c)</code> that gives the bit after the state c, a list of 0 and 1.
      </p>
      <Entries entries={OWN_NAMES} />
      <Disclosure id="python" title="Python that you can use">
        <p>
          Functions, loops, whole numbers, strings, lists, tuples, sets and dicts. There are no
          fractions, classes, <code>yield</code> or <code>try</code>.
        </p>
        <Entries entries={PYTHON_NAMES} />
      </Disclosure>
      <p className="muted">
        Tab indents at the start of a line. Escape and then Tab leaves the editor.
      </p>
    </div>
  );
}
