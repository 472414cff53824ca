/** When the focused element is removed, browsers move the focus to the body. These hooks put it somewhere useful. */

import { useEffect, useLayoutEffect } from 'react';

/** The ancestors that may take the focus from a removed element. */
const CONTAINERS = '[tabindex], [role=group], [role=tabpanel], section, header, dialog';

function focusOrMain(element?: HTMLElement | null): void {
  const target = element ?? document.querySelector('main');
  if (target?.tabIndex === -1) target.setAttribute('tabindex', '-1');
  target?.focus({ preventScroll: true });
}

/** When the focused element is removed, focuses its nearest container that is still visible. */
export function useFocusKeeper(): void {
  useEffect(() => {
    let path: Element[] = [];
    const observer = new MutationObserver(() => {
      if (path[0].isConnected || document.activeElement !== document.body) return;
      focusOrMain(
        path.find((each) => each.matches(CONTAINERS) && each.clientHeight > 0) as
          HTMLElement | undefined,
      );
    });
    function onFocusIn(event: FocusEvent): void {
      path = event.composedPath().filter((each) => each instanceof Element);
      observer.disconnect();
      for (const ancestor of path.slice(1)) observer.observe(ancestor, { childList: true });
    }
    addEventListener('focusin', onFocusIn);
    return () => {
      removeEventListener('focusin', onFocusIn);
      observer.disconnect();
    };
  }, []);
}

const lastFocusedIds = new Map<string, string>();

/** On returning to a screen, focuses the control that had the focus when the user left, if that control has an id. */
export function useReturningFocus(screen: string): void {
  useLayoutEffect(() => {
    if (lastFocusedIds.size > 0)
      focusOrMain(document.getElementById(lastFocusedIds.get(screen) ?? ''));
    return () => void lastFocusedIds.set(screen, document.activeElement?.id ?? '');
  }, [screen]);
}
