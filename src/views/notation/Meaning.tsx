import type { ReactNode } from 'react';
import { GLOSSARY, type TermName } from './glossary.ts';
import { Maths } from './Maths.tsx';

export default function Meaning({ name }: { name: TermName }): ReactNode {
  const [meaning, example] = GLOSSARY[name];
  return (
    <span className="meaning-of stack">
      <Maths>{meaning}</Maths>
      <span className="example">
        <Maths>{example}</Maths>
      </span>
    </span>
  );
}
