import type { Symbols } from '../read/reading.ts';
import { formatCount } from '../text/notation.ts';
import { BitSet } from '../words/bit-set.ts';
import { stateBits } from '../words/bits.ts';
import { forEachWindow } from '../words/windows.ts';

export interface Faults {
  /** The first window to occur again, with its first two positions, counting from 0. */
  repeated?: { window: string; positions: [number, number] };
  /** The least window that does not occur. */
  missing?: string;
}

/** Two symbols are written as bits, and others as themselves. */
function spell(window: number, n: number, alphabet: string[]): string {
  const base = alphabet.length;
  if (base === 2) return stateBits(window, n);
  const symbols = Array.from(
    { length: n },
    (_, i) => alphabet[Math.floor(window / base ** (n - 1 - i)) % base],
  );
  return symbols.join(alphabet.some((symbol) => [...symbol].length > 1) ? ' ' : '');
}

/** What is wrong with the first `count` windows. */
export function findFaults({ values, alphabet }: Symbols, n: number, count: number): Faults {
  const base = alphabet.length;
  const faults: Faults = {};
  const seen = new BitSet(base ** n);
  let again: [window: number, position: number] | undefined;
  function note(window: number, position: number): void {
    if (!again && seen.has(window)) again = [window, position];
    seen.add(window);
  }
  forEachWindow(values, n, count, note, base);
  if (again) {
    const [twice, second] = again;
    const isFirst = (window: number, position: number): boolean => {
      if (window === twice)
        faults.repeated = { window: spell(twice, n, alphabet), positions: [position, second] };
      return window === twice;
    };
    forEachWindow(values, n, count, isFirst, base);
  }
  let least = 0;
  while (least < base ** n && seen.has(least)) least++;
  if (least < base ** n) faults.missing = spell(least, n, alphabet);
  return faults;
}

export function describeFaults({ repeated, missing }: Faults): string {
  const twice =
    repeated &&
    `${repeated.window} occurs at positions ${repeated.positions.map(formatCount).join(' and ')} (counting from 0)`;
  const sentence = [twice, missing && `${missing} is missing`].filter(Boolean).join(', and ');
  return sentence && `The window ${sentence}.`;
}
