import { parityOf, stateBits } from '../words/bits.ts';
import { forEachWindow } from '../words/windows.ts';
import { recurrenceOf } from './feedback.ts';

/**
 * The cells whose XOR gives the next bit all round the loop, or undefined if there are none. The loop
 * must hold every non-zero window, since the bit after a window with a single 1 shows whether that cell
 * is a tap. The longest run of zeros may have one extra zero.
 */
export function linearTaps(bits: Uint8Array, n: number): number[] | undefined {
  const label = (window: number): number => (window >>> 1) % 2 ** (n - 1);
  let mask = 1 << (n - 1);
  forEachWindow(bits, n + 1, bits.length, (window) => {
    const state = window >>> 1;
    if ((state & (state - 1)) === 0 && window & 1) mask |= state;
  });
  let isLinear = true;
  forEachWindow(bits, n + 1, bits.length, (window) => {
    isLinear = parityOf(window & ((mask << 1) | 1)) === 0 || label(window) === 0;
    return !isLinear;
  });
  return isLinear
    ? [...stateBits(mask, n)].flatMap((bit, cell) => (bit === '1' ? [cell] : []))
    : undefined;
}

/** x^5+x^2+1 for the cells 0 and 2 of five. */
export function writePolynomial(n: number, taps: number[]): string {
  const term = (power: number): string => (power === 0 ? '1' : power === 1 ? 'x' : `x^${power}`);
  return [n, ...taps.toReversed()].map(term).join('+');
}

/** The taps of the standard test patterns, as steps ago. */
export const PRBS_TAPS = new Map([
  ['prbs7', [7, 6]],
  ['prbs9', [9, 5]],
  ['prbs11', [11, 9]],
  ['prbs13', [13, 12, 2, 1]],
  ['prbs15', [15, 14]],
  ['prbs23', [23, 18]],
  ['prbs31', [31, 28]],
]);

/** Cell 0 is the oldest bit, which came in n steps ago. */
const stepsAgo = (n: number, cells: number[]): number[] => cells.map((cell) => n - cell);

/** taps:7,6 for the cells 0 and 1 of seven. */
export function writeTaps(n: number, cells: number[]): string {
  return `taps:${stepsAgo(n, cells).join()}`;
}

/** s[t] = s[t−7] ⊕ s[t−6] for the cells 0 and 1 of seven. */
export function writeRecurrence(n: number, cells: number[]): string {
  return recurrenceOf(
    n,
    cells.map((cell) => [cell]),
  );
}

/** prbs7 for the cells 0 and 1 of seven. */
export function prbsName(n: number, cells: number[]): string | undefined {
  const name = `prbs${n}`;
  return PRBS_TAPS.get(name)?.join() === stepsAgo(n, cells).join() ? name : undefined;
}
