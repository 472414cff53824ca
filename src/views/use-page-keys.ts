import { useEffect } from 'react';
import { activePlayer } from '../state/playback.ts';
import { stopPresenting, togglePresenting } from '../state/present.ts';
import { useView } from '../state/view.ts';

const TAKES_TEXT = 'select, textarea, input[type=text]';
const USES_SPACE = 'button, summary, select, textarea, input:not([type=range])';
const USES_ARROWS = 'select, textarea, input:not([type=checkbox])';

/** What each key does, unless the focus is on something that uses the key itself. */
const KEYS: Record<string, [act: () => void, usedBy: string]> = {
  ' ': [() => activePlayer().toggle(), USES_SPACE],
  arrowleft: [() => activePlayer().stepBy(-1), USES_ARROWS],
  arrowright: [() => activePlayer().stepBy(1), USES_ARROWS],
  home: [() => activePlayer().goTo(0), USES_ARROWS],
  end: [() => activePlayer().goTo(Infinity), USES_ARROWS],
  f: [togglePresenting, TAKES_TEXT],
};

/** A presenter's remote sends the page keys. */
const PRESENTING_KEYS: typeof KEYS = {
  ...KEYS,
  pageup: KEYS.arrowleft,
  pagedown: KEYS.arrowright,
  escape: [stopPresenting, TAKES_TEXT],
};

function onKeyDown(event: KeyboardEvent): void {
  const { key, altKey, ctrlKey, metaKey, shiftKey, defaultPrevented } = event;
  if (defaultPrevented || altKey || ctrlKey || metaKey || (shiftKey && key !== 'F')) return;
  const [act, usedBy] =
    (useView.getState().present ? PRESENTING_KEYS : KEYS)[key.toLowerCase()] ?? [];
  const { learn, tab } = useView.getState();
  // The lesson and By hand have no playback.
  if (learn || (tab === 'hand' && usedBy !== TAKES_TEXT)) return;
  if (!act || document.querySelector('dialog[open]')) return;
  if ((event.target as Element).closest(usedBy)) return;
  event.preventDefault();
  act();
}

export function usePageKeys(): void {
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);
}
