import { useEffect, useLayoutEffect, useRef, type RefObject } from 'react';

const KEY = 'debruijn-lab:paper:place';

/** The first block in view, and how far its top is from the column's. A scroll offset would go wrong as findings arrive above. */
type Place = [block: number, top: number];

const topsIn = (column: HTMLElement): number[] =>
  Array.from(
    column.querySelectorAll('h2, h3'),
    (block) => block.getBoundingClientRect().top - column.getBoundingClientRect().top,
  );

let place: Place | undefined;

function save(column: HTMLElement): void {
  const tops = topsIn(column);
  const block = Math.max(
    0,
    tops.findLastIndex((top) => top <= 0),
  );
  place = [block, tops[block]];
  try {
    sessionStorage.setItem(KEY, JSON.stringify(place));
  } catch {
    // With storage blocked, the place lasts until a reload.
  }
}

function restore(column: HTMLElement): void {
  try {
    place ??= JSON.parse(sessionStorage.getItem(KEY) ?? '') as Place;
    column.scrollTop += topsIn(column)[place[0]] - place[1];
  } catch {
    // There is no place yet.
  }
}

/** For the column that scrolls. It opens where the reader left it, also after a reload, and ready for the arrow keys. */
export function useReadingPlace(): RefObject<HTMLElement | null> {
  const ref = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const column = ref.current!;
    const leave = (): void => save(column);
    restore(column);
    addEventListener('pagehide', leave);
    return () => {
      leave();
      removeEventListener('pagehide', leave);
    };
  }, []);
  useEffect(() => {
    if (document.activeElement === document.body) ref.current!.focus({ preventScroll: true });
  }, []);
  return ref;
}
