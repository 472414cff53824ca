import { useState, type ReactNode } from 'react';
import {
  checkReach,
  parsePosition,
  parseWindow,
  splitWindows,
} from '../../../core/generate/positions/input.ts';
import { findRule } from '../../../core/rules/catalogue.ts';
import { ruleOf, type Settings } from '../../../core/settings/settings.ts';
import { messageOf } from '../../../core/text/input-error.ts';
import { abridge, counted, formatCount } from '../../../core/text/notation.ts';
import type { Bits } from '../../../core/words/bits.ts';
import { visitPosition } from '../../../state/actions/walk.ts';
import { findPositions, findState } from '../../../worker/positions.ts';
import { PassProgress } from '../../dialogs/export/PassProgress.tsx';
import { Problem } from '../../ui/Problem.tsx';
import { useField } from '../../ui/use-field.ts';
import { useTask } from '../../ui/use-task.ts';

interface Place {
  state: Bits;
  position: bigint;
}

/** What was typed, and the windows or the position that it gives. */
interface Question {
  settings: Settings;
  windows?: string;
  position?: string;
  sought?: Bits[] | bigint;
}

/** How far the pass has got, and then what it found. */
interface Answer {
  share?: number;
  places?: Place[];
  failure?: string;
}

async function search(
  { settings, sought }: Question,
  signal: AbortSignal,
  report: (answer: Answer) => void,
): Promise<Answer> {
  if (sought === undefined) return {};
  const onProgress = (share: number): void => report({ share });
  try {
    if (typeof sought === 'bigint') {
      visitPosition(settings, await findState(settings, sought, signal, onProgress), sought);
      return {};
    }
    const positions = await findPositions(settings, sought, signal, onProgress);
    visitPosition(settings, sought[0], positions[0]);
    return { places: sought.map((state, i) => ({ state, position: positions[i] })) };
  } catch (error) {
    return { failure: `The search failed: ${messageOf(error)}` };
  }
}

function Found({ places }: { places: Place[] }): ReactNode {
  if (places.length > 1) {
    const positions = places.map(({ position }) => position);
    return (
      <>
        They start at <span className="positions">{positions.map(formatCount).join('; ')}</span>.
      </>
    );
  }
  const [{ state, position }] = places;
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

/** From a window to its position, and back. Give it a new key when the settings change. */
export function PositionFields({ settings }: { settings: Settings }): ReactNode {
  const { n } = settings;
  const [asked, ask] = useState<Question>({ settings });
  const { share, places, failure } = useTask(search, asked) ?? {};

  function findWindows(text: string): void {
    if (text.trim() === '') return ask({ settings });
    const rule = ruleOf(settings);
    checkReach(rule.definition, n);
    const sought = splitWindows(text, n).map((window) => parseWindow(window, rule));
    ask({ settings, windows: text, sought: sought.length > 0 ? sought : undefined });
  }

  function findPosition(text: string): void {
    if (text.trim() === '') return ask({ settings });
    checkReach(findRule(settings.rule), n);
    ask({ settings, position: text, sought: parsePosition(text, n) });
  }

  const cancel = (): void => ask({ ...asked, sought: undefined });
  const windows = useField(asked.windows ?? '', findWindows, asked);
  const position = useField(asked.position ?? '', findPosition, asked);
  return (
    <>
      <label>
        Find a window
        <input {...windows.input} className="bits" inputMode="numeric" placeholder={`${n} bits`} />
      </label>
      <label>
        Go to position
        <input {...position.input} inputMode="numeric" placeholder="0" />
      </label>
      <Problem {...windows.problem} />
      <Problem {...position.problem} />
      <Problem>{failure}</Problem>
      {share !== undefined && <PassProgress share={share} cancel={cancel} />}
      <p className="muted small found" aria-live="polite">
        {places && !windows.problem.children && <Found places={places} />} Positions count from 0,
        and windows wrap.
      </p>
    </>
  );
}
