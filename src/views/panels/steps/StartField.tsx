import type { ReactNode } from 'react';
import { parseState } from '../../../core/text/word-input.ts';
import type { Walk } from '../../../core/walk/walk.ts';
import { startWalkAt } from '../../../state/actions/walk.ts';
import { Problem } from '../../ui/Problem.tsx';
import { useField } from '../../ui/use-field.ts';

export function StartField({ walk }: { walk: Walk }): ReactNode {
  function startAt(text: string): void {
    const state = parseState(text, walk.settings.n, 'The start state');
    if (state !== walk.start) startWalkAt(state);
  }
  const field = useField(walk.start, startAt, walk);
  return (
    <>
      <label>
        Start state
        <input {...field.input} className="bits" inputMode="numeric" />
      </label>
      <Problem {...field.problem} />
    </>
  );
}
