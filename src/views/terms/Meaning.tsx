import type { ReactNode } from 'react';
import { Maths } from '../shared/Maths.tsx';
import { GLOSSARY, type TermName } from './glossary.ts';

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
