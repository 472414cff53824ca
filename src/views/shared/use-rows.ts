import { useVirtualizer, type VirtualItem } from '@tanstack/react-virtual';
import { useEffect, useLayoutEffect, type RefObject } from 'react';
import { useRem } from './use-rem.ts';

interface Options {
  count: number;
  /** The size of each row along the scrolling axis, in rem. */
  size: number;
  /** A row to keep in sight, or −1. */
  reveal?: number;
  horizontal?: boolean;
}

/** The rows in sight within a scrolling element, and the length of them all. */
export function useRows(
  scroller: RefObject<HTMLElement | null>,
  { count, size, reveal = -1, horizontal }: Options,
): { rows: VirtualItem[]; length: number } {
  const pixels = Math.round(size * useRem());
  const virtualizer = useVirtualizer({
    count,
    horizontal,
    getScrollElement: () => scroller.current,
    estimateSize: () => pixels,
    overscan: 2,
    useFlushSync: false,
  });
  useLayoutEffect(() => virtualizer.measure(), [virtualizer, pixels]);
  useEffect(() => {
    if (reveal >= 0) virtualizer.scrollToIndex(reveal);
  }, [virtualizer, reveal]);
  return { rows: virtualizer.getVirtualItems(), length: virtualizer.getTotalSize() };
}
