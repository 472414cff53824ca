import { useState, type ReactNode } from 'react';
import type { CycleTable } from '../../../core/registers/cycles.ts';
import { findCycle } from '../../../state/selection.ts';
import { Problem } from '../../ui/Problem.tsx';
import { useField } from '../../ui/use-field.ts';

export function CycleSearch({ cycles }: { cycles: CycleTable }): ReactNode {
  const [text, setText] = useState('');
  function search(typed: string): void {
    if (typed.trim()) findCycle(typed);
    setText(typed);
  }
  const field = useField(text, search, cycles);
  return (
    <div className="cycle-search">
      <Problem {...field.problem} />
      <input
        {...field.input}
        enterKeyHint="search"
        aria-label="Find a cycle"
        placeholder="Find…"
        title="A name such as P5, a word from the list, or a state"
      />
    </div>
  );
}
