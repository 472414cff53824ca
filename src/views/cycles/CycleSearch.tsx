import { useState, type ReactNode } from 'react';
import { searchCycles } from '../../core/registers/cycle-search.ts';
import type { CycleTable } from '../../core/registers/cycles.ts';
import { useSelection } from '../../state/selection.ts';
import { FieldError } from '../shared/FieldError.tsx';
import { useField } from '../shared/use-field.ts';

export function CycleSearch({ cycles }: { cycles: CycleTable }): ReactNode {
  const [text, setText] = useState('');
  function search(typed: string): void {
    if (typed.trim())
      useSelection.setState({ ...searchCycles(cycles, typed), isSought: true }, true);
    setText(typed);
  }
  const field = useField(text, search, cycles);
  return (
    <div className="cycle-search">
      <FieldError field={field} />
      <input
        {...field.input}
        aria-label="Find a cycle"
        placeholder="Find…"
        title="A name such as P5, a word from the list, or a state"
      />
    </div>
  );
}
