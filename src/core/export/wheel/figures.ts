/** The measurements and warnings that someone needs to build an encoder from a wheel. */

import { MAX_WHEEL_DIAMETER } from '../../limits.ts';
import type { Loop } from '../../loops/make-loop.ts';
import type { WheelSizes } from './sizes.ts';

/** The narrowest step that can be printed, in millimetres: six dots of an office printer at 600 dpi. */
const FINEST_PRINTED = 0.25;

/**
 * The largest diameter that fits A4, in millimetres. With the SVG's own 5 mm at each side, it fits the
 * 184.6 mm between half-inch margins. Letter is wider.
 */
const LARGEST_ON_A4 = 174;

/** Two decimal places, as in 0.80 or 12.35. Below 0.1 mm, two significant figures, as in 0.071. */
function formatWidth(millimetres: number): string {
  return millimetres < 0.1 ? millimetres.toPrecision(2) : millimetres.toFixed(2);
}

/** The angle of so many steps: 1°, 6.923°, 0.08789°. */
export function formatAngle(steps: number, count: number): string {
  const degrees = (360 * steps) / count;
  return `${Number(degrees < 1 ? degrees.toPrecision(4) : degrees.toFixed(3))}°`;
}

/** The sensors sit along the middle of the track, a step apart. */
export function sensorRadius({ diameter, track }: WheelSizes): number {
  return (diameter - track) / 2;
}

/** The width of one step in millimetres, measured along the middle of the track. */
export function stepWidth(steps: number, sizes: WheelSizes): number {
  return (2 * Math.PI * sensorRadius(sizes)) / steps;
}

export function describeFigures({ n, bits }: Loop, sizes: WheelSizes): string {
  const radius = Number(sensorRadius(sizes).toFixed(2));
  return `A step is ${formatWidth(stepWidth(bits.length, sizes))} mm wide. ${n} sensors, ${formatAngle(1, bits.length)} apart, ${radius} mm from the centre.`;
}

/** A warning, if the steps are too fine to print where they are narrowest. */
function tooFineWarning(steps: number, { diameter, track }: WheelSizes): string | undefined {
  const needed = (FINEST_PRINTED * steps) / Math.PI + 2 * track;
  if (diameter >= needed) return undefined;
  const larger =
    needed <= MAX_WHEEL_DIAMETER ? `a diameter of ${Math.ceil(needed)} mm or more, or ` : '';
  return `Too fine to print: a step’s inner end is under ${FINEST_PRINTED} mm wide. Choose ${larger}a shorter loop.`;
}

/** What to know before printing, if anything. */
export function printWarning(steps: number, sizes: WheelSizes): string | undefined {
  const tooLarge =
    sizes.diameter > LARGEST_ON_A4 &&
    `Over ${LARGEST_ON_A4} mm, a browser may shrink the disc to fit A4 or Letter. Choose larger paper, and measure the scale bar.`;
  return [tooFineWarning(steps, sizes), tooLarge].filter(Boolean).join(' ') || undefined;
}
