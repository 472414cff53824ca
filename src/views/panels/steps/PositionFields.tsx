import { useEffect, useId, useState, type ReactNode } from 'react';
import type { FoundWindow } from '../../../core/generate/positions/locate.ts';
import type { Settings } from '../../../core/settings/settings.ts';
import { abridge, counted, formatCount } from '../../../core/text/notation.ts';
import { visitPosition } from '../../../state/actions/walk.ts';
import type { LookUp } from '../../../worker/look-up.ts';
import { Problem } from '../../ui/Problem.tsx';
import { Progress } from '../../ui/Progress.tsx';
import { useField, type Field } from '../../ui/use-field.ts';
import { useLongTask } from '../../use-long-task.ts';

function Found({ n, places }: { n: number; places: FoundWindow[] }): ReactNode {
  if (places.length > 1) {
    const positions = places.map(({ position }) => position);
    return (
      <>
        They start at <span className="positions">{positions.map(formatCount).join('; ')}</span>.
      </>
    );
  }
  const [{ window, position }] = places;
  const state = window.slice(0, n);
  const wrapped = Number(position + BigInt(state.length) - (1n << BigInt(state.length)));
  if (wrapped <= 0) return `It starts at position ${formatCount(position)}.`;
  return (
    <>
      It starts at position {formatCount(position)} and wraps round the end:{' '}
      <code>{abridge(state.slice(0, -wrapped))}</code>, then the first {counted(wrapped, 'bit')},{' '}
      <code>{abridge(state.slice(-wrapped))}</code>.
    </>
  );
}

/** Fields that look up a window's position, or the window at a position. Change its `key` when the settings change. */
export function PositionFields({ settings }: { settings: Settings }): ReactNode {
  const { n } = settings;
  const [asked, ask] = useState<LookUp>();
  const { value: places, refusal, job } = useLongTask('lookUp', asked, 'Searching', 'positions');
  const problemId = useId();
  useEffect(() => {
    if (asked && places)
      visitPosition(asked.settings, places[0].window.slice(0, n), places[0].position);
  }, [asked, n, places]);

  function useLookUpField(field: LookUp['field']): Field['input'] {
    const isAsked = asked?.field === field;
    const { input } = useField(
      isAsked ? asked.text : '',
      (text) => ask(text.trim() ? { settings, field, text } : undefined),
      asked,
    );
    return isAsked && refusal
      ? { ...input, 'aria-invalid': true, 'aria-describedby': problemId }
      : input;
  }
  const [windows, position] = [useLookUpField('windows'), useLookUpField('position')];

  return (
    <>
      <label>
        Find a window
        <input
          {...windows}
          enterKeyHint="search"
          className="bits"
          inputMode="numeric"
          placeholder={`${n} bits`}
        />
      </label>
      <label>
        Go to position
        <input {...position} enterKeyHint="search" inputMode="numeric" placeholder="0" />
      </label>
      <Problem id={problemId}>{refusal?.message}</Problem>
      <Progress job={job} />
      <p className="muted small found" aria-live="polite">
        {asked?.field === 'windows' && places && <Found n={n} places={places} />} Positions count
        from 0, and windows wrap.
      </p>
    </>
  );
}
