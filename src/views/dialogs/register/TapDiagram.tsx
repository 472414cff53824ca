import { range } from 'd3';
import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Product } from '../../../core/registers/feedback.ts';
import { Maths } from '../../notation/Maths.tsx';

interface Props {
  n: number;
  terms: Product[];
  onChange: (terms: Product[]) => void;
}

/** The register's cells in a row, with a wire from each tap down to the feedback sum. */
export function TapDiagram({ n, terms, onChange }: Props): ReactNode {
  const has = (term: Product): boolean => terms.some((other) => other.join() === term.join());
  const toggle = (term: Product): void =>
    onChange(has(term) ? terms.filter((other) => other.join() !== term.join()) : [...terms, term]);
  const multiplied = new Set(terms.filter((term) => term.length > 1).flat());
  return (
    <>
      <div className="taps" role="group" aria-label="Taps">
        {range(n).map((cell) => (
          <div
            key={cell}
            data-sign={
              `${has([cell]) && cell > 0 ? '⊕' : ''}${multiplied.has(cell) ? '×' : ''}` || undefined
            }
          >
            <button aria-pressed={has([cell])} disabled={cell === 0} onClick={() => toggle([cell])}>
              <Maths>{`c_{${cell}}`}</Maths>
            </button>
          </div>
        ))}
        <div className="inlet" data-sign={has([]) ? '⊕1' : undefined}>
          <button
            className="quiet"
            aria-label="Add 1"
            title="Complement the feedback"
            aria-pressed={has([])}
            onClick={() => toggle([])}
          >
            <ArrowLeft />
          </button>
        </div>
      </div>
      <p className="muted small">
        Click a cell to tap it, or the arrow to complement the feedback. c<sub>0</sub> is always
        tapped.
        {multiplied.size > 0 && ' A × marks a cell that is in a product.'}
      </p>
    </>
  );
}
