import { useEffect } from 'react';
import { activePlayer } from '../../state/playback.ts';
import type { Player } from '../../state/player.ts';

const ACTIONS: Record<string, (player: Player) => void> = {
  ' ': (player) => player.toggle(),
  ArrowLeft: (player) => player.stepBy(-1),
  ArrowRight: (player) => player.stepBy(1),
  Home: (player) => player.goTo(0),
  End: (player) => player.goTo(Infinity),
};

const USES_SPACE = 'button, summary, select, textarea, input:not([type=range])';
const USES_ARROWS = 'select, textarea, input:not([type=checkbox])';

function onKeyDown(event: KeyboardEvent): void {
  const { key, altKey, ctrlKey, metaKey, shiftKey, defaultPrevented } = event;
  if (!(key in ACTIONS) || defaultPrevented || altKey || ctrlKey || metaKey || shiftKey) return;
  if (document.querySelector('dialog[open]')) return;
  if ((event.target as Element).closest(key === ' ' ? USES_SPACE : USES_ARROWS)) return;
  event.preventDefault();
  ACTIONS[key](activePlayer());
}

/** Space, the arrows, Home and End drive playback, unless the focused control uses the key. */
export function usePlaybackKeys(): void {
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);
}
