import { useState, type ReactNode } from 'react';
import { checkReach, parsePosition, parseWindow } from '../../../core/generate/positions/input.ts';
import { MAX_PICTURE_ORDER } from '../../../core/limits.ts';
import { findRule } from '../../../core/rules/catalogue.ts';
import { ruleOf, sameSettings, type Settings } from '../../../core/settings/settings.ts';
import { abridge, counted, formatCount } from '../../../core/text/notation.ts';
import { stateValue, type Bits } from '../../../core/words/bits.ts';
import { startWalkAt, visitState } from '../../../state/actions/walk.ts';
import { useSettings } from '../../../state/settings.ts';
import { findPositions, findState } from '../../../worker/positions.ts';
import { PassProgress } from '../../dialogs/export/PassProgress.tsx';
import { FieldError } from '../../ui/FieldError.tsx';
import { useField } from '../../ui/use-field.ts';
import { useSearch } from './use-search.ts';

interface Place {
  state: Bits;
  position: bigint;
}

/** Several windows, if each part is long enough to be one. Otherwise the spaces only group one window's bits. */
function splitWindows(text: string, n: number): string[] {
  const parts = text.split(/[\s,;]+/).filter(Boolean);
  return parts.every((part) => part.length >= n) ? parts : [text];
}

function goTo(settings: Settings, { state, position }: Place): void {
  // The walk, and these fields with it, outlast a change of settings by a moment.
  if (!sameSettings(settings, useSettings.getState())) return;
  if (state.length <= MAX_PICTURE_ORDER) visitState(stateValue(state));
  else startWalkAt(state, { position });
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
  const [asked, setAsked] = useState<{ windows?: string; position?: string }>({});
  const [places, setPlaces] = useState<Place[]>();
  const search = useSearch();

  function ask(question: typeof asked): void {
    setAsked(question);
    setPlaces(undefined);
    search.cancel();
  }

  function findWindows(text: string): void {
    setPlaces(undefined);
    if (text.trim() === '') return ask({});
    const rule = ruleOf(settings);
    checkReach(rule.definition, n);
    const states = splitWindows(text, n).map((window) => parseWindow(window, rule));
    ask({ windows: text });
    if (states.length === 0) return;
    search.run(async (signal, onProgress) => {
      const positions = await findPositions(settings, states, signal, onProgress);
      const found = states.map((state, i) => ({ state, position: positions[i] }));
      setPlaces(found);
      goTo(settings, found[0]);
    });
  }

  function findPosition(text: string): void {
    if (text.trim() === '') return ask({});
    checkReach(findRule(settings.rule), n);
    const position = parsePosition(text, n);
    ask({ position: text });
    search.run(async (signal, onProgress) =>
      goTo(settings, { state: await findState(settings, position, signal, onProgress), position }),
    );
  }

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
      <FieldError field={windows} />
      <FieldError field={position} />
      {search.failure && (
        <p className="error" role="alert">
          The search failed: {search.failure}
        </p>
      )}
      {search.share !== undefined && <PassProgress share={search.share} cancel={search.cancel} />}
      <p className="muted small found" aria-live="polite">
        {places && <Found places={places} />} Positions count from 0, and windows wrap.
      </p>
    </>
  );
}
