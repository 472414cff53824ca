import { useEffect } from 'react';
import { redo, undo } from '../state/actions/history.ts';
import { returnToLab, togglePresenting } from '../state/actions/view.ts';
import { activePlayer, hasPlayback } from '../state/playback.ts';
import { screenOf, useView } from '../state/view.ts';

const TEXT_AREA = 'textarea, [contenteditable]';
const TAKES_TEXT = `select, ${TEXT_AREA}, input[type=text]`;
const USES_SPACE = `button, summary, select, ${TEXT_AREA}, input:not([type=range])`;
const USES_ARROWS = `select, ${TEXT_AREA}, input:not([type=checkbox])`;

/** A key's action, and a selector for the elements that use the key themselves. The action is skipped inside those. */
type Binding = [act: () => void, usedBy: string];

const PLAYBACK_KEYS: Record<string, Binding> = {
  ' ': [() => activePlayer().toggle(), USES_SPACE],
  arrowleft: [() => activePlayer().stepBy(-1), USES_ARROWS],
  arrowright: [() => activePlayer().stepBy(1), USES_ARROWS],
  home: [() => activePlayer().goTo(0), USES_ARROWS],
  end: [() => activePlayer().goTo(Infinity), USES_ARROWS],
};

/** A presenter's remote control sends Page Up and Page Down. */
const REMOTE_KEYS = { pageup: PLAYBACK_KEYS.arrowleft, pagedown: PLAYBACK_KEYS.arrowright };

function keysInForce(): Record<string, Binding | undefined> {
  const screen = screenOf(useView.getState());
  // Escape closes an open popover first.
  const canLeave = screen !== 'lab' && !document.querySelector('.popover');
  return {
    ...(hasPlayback() && PLAYBACK_KEYS),
    ...(hasPlayback() && screen === 'presentation' && REMOTE_KEYS),
    ...(screen !== 'lesson' && screen !== 'paper' && { f: [togglePresenting, TAKES_TEXT] }),
    ...(canLeave && { escape: [returnToLab, TAKES_TEXT] }),
  };
}

/**
 * Where Ctrl+Z and Ctrl+Y do not move through the page's history. Text fields have their own undo, except for
 * a settings field with nothing being typed in it. Swaps on a lesson's board are not recorded in the history.
 */
const USES_UNDO = `${TEXT_AREA}, input[type=text]:not(.controls *), [data-typing=true], .lesson .board`;

function bindingFor({ key, code, ctrlKey, metaKey, shiftKey }: KeyboardEvent): Binding | undefined {
  // On a non-Latin keyboard, such as Cyrillic or Greek, match Ctrl shortcuts by the physical key, not by its letter.
  const letter = (key > '~' ? code.slice(-1) : key).toLowerCase();
  const move = { z: shiftKey ? redo : undo, y: ctrlKey ? redo : undefined }[letter];
  if (ctrlKey || metaKey) return move && [move, USES_UNDO];
  return shiftKey && key !== 'F' ? undefined : keysInForce()[key.toLowerCase()];
}

/** Whether the focus last moved by a click or a tap, and not by Tab. */
let isFocusedByPointer = false;

/** After a click these buttons may have the focus. Space should then still play or pause, and not press them. */
const PLAYBACK_BUTTONS = ':is(.playback, .camera-buttons, .presentation-head) button';

function isUsedBy(selector: string, { key, target }: KeyboardEvent): boolean {
  const element = target as Element;
  if (key === ' ' && isFocusedByPointer && element.matches(PLAYBACK_BUTTONS)) return false;
  return element.closest(selector) !== null;
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.key === 'Tab' || event.key === 'Enter') isFocusedByPointer = false;
  if (event.defaultPrevented || event.altKey || document.querySelector('dialog[open]')) return;
  const [act, usedBy] = bindingFor(event) ?? [];
  if (!act || isUsedBy(usedBy!, event)) return;
  event.preventDefault();
  act();
}

export function usePageKeys(): void {
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('keydown', onKeyDown, { signal });
    addEventListener('pointerdown', () => (isFocusedByPointer = true), { signal, capture: true });
    return () => listening.abort();
  }, []);
}
