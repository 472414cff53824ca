import type { ReactNode } from 'react';
import type { Notation } from '../../core/text/notation.ts';
import type { TermName } from './glossary.ts';
import { Maths } from './Maths.tsx';
import { Term } from './Term.tsx';

const TERMS = /(co-necklace|necklace|conjugate pair|complement|successor|label|Λ|Θ|⊕)(?![a-z])/;

/** Renders notation, and makes the first use of each term in TERMS a button that opens its explanation. */
export function Explained({ children }: { children: Notation }): ReactNode {
  const pieces = children.split(TERMS);
  return (
    <span>
      {pieces.map((piece, i) =>
        i % 2 === 1 && pieces.indexOf(piece) === i ? (
          <Term key={i} name={piece as TermName} />
        ) : (
          <Maths key={i}>{piece}</Maths>
        ),
      )}
    </span>
  );
}
