import { useEffect } from 'react';
import { redo, undo } from '../state/actions/history.ts';
import { stopPresenting, togglePresenting } from '../state/actions/view.ts';
import { activePlayer } from '../state/playback.ts';
import { useView } from '../state/view.ts';

const TAKES_TEXT = 'select, textarea, input[type=text]';
const USES_SPACE = 'button, summary, select, textarea, input:not([type=range])';
const USES_ARROWS = 'select, textarea, input:not([type=checkbox])';

/** What a key does, unless the focus is on something that uses the key itself. */
type Binding = [act: () => void, usedBy: string];

const KEYS: Record<string, Binding> = {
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

/** A field has an undo of its own, unless it only shows a setting. An exercise's swaps are no steps. */
const USES_UNDO = 'textarea, input[type=text]:not(.controls *), [data-typing=true], .lesson .board';

function bindingFor({ key, code, ctrlKey, metaKey, shiftKey }: KeyboardEvent): Binding | undefined {
  // With Ctrl on a Cyrillic or Greek keyboard, the key's place counts and not its letter.
  const letter = (key > '~' ? code.slice(-1) : key).toLowerCase();
  const move = { z: shiftKey ? redo : undo, y: ctrlKey ? redo : undefined }[letter];
  if (ctrlKey || metaKey) return move && [move, USES_UNDO];
  const { learn, tab, present } = useView.getState();
  if (learn || (shiftKey && key !== 'F')) return undefined;
  const binding = (present ? PRESENTING_KEYS : KEYS)[key.toLowerCase()];
  // By hand has no playback.
  return tab === 'hand' && binding?.[1] !== TAKES_TEXT ? undefined : binding;
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.altKey || document.querySelector('dialog[open]')) return;
  const [act, usedBy] = bindingFor(event) ?? [];
  if (!act || (event.target as Element).closest(usedBy!)) return;
  event.preventDefault();
  act();
}

export function usePageKeys(): void {
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);
}
