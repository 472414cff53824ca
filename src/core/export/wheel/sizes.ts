import { MAX_WHEEL_DIAMETER, MAX_WHEEL_STEPS } from '../../limits.ts';
import { InputError, quote } from '../../text/input-error.ts';
import { formatCount } from '../../text/notation.ts';

/** In millimetres: the disc's diameter, the track's width, and the hole's diameter, 0 for none. */
export interface WheelSizes {
  diameter: number;
  track: number;
  hole: number;
}

export type SizeName = keyof WheelSizes;
export type WrittenSizes = Partial<Record<SizeName, string>>;

export const DEFAULT_SIZES: WheelSizes = { diameter: 100, track: 8, hole: 6 };
export const SIZE_NAMES: SizeName[] = ['diameter', 'track', 'hole'];

const LEAST: WheelSizes = { diameter: 5, track: 0.1, hole: 0 };

/** The least gap between the hole and the track, in millimetres. It holds the disc together and has the index mark. */
const LEAST_HUB = 1;

export class WrongSizes extends InputError {
  /** The sizes at fault. */
  readonly sizes: SizeName[];

  constructor(message: string, sizes: SizeName[]) {
    super(message);
    this.sizes = sizes;
  }
}

/** To a tenth of a micrometre, so that 0.1 + 0.2 is 0.3. */
export function roundLength(millimetres: number): number {
  return Number(millimetres.toFixed(4));
}

/** Reads 6.35, 6,35 or 6.35 mm. 1,000 could mean two things, and is refused. */
function parseSize(name: SizeName, text: string | undefined): number {
  if (text === undefined) return DEFAULT_SIZES[name];
  const [, digits] =
    /^(\d+\.?|\d*\.\d+|\d+,\d\d?)\s*(mm)?$/i.exec(text.normalize('NFKC').trim()) ?? [];
  const size = Number(digits?.replace(',', '.'));
  if (size >= LEAST[name] && size <= MAX_WHEEL_DIAMETER) return roundLength(size);
  throw new WrongSizes(
    `The ${name} must be a number of millimetres from ${LEAST[name]} to ${MAX_WHEEL_DIAMETER}, such as ${DEFAULT_SIZES[name]}, not ${quote(text)}.`,
    [name],
  );
}

/** A size that is left out takes its default. */
export function parseWheelSizes(written: WrittenSizes): WheelSizes {
  const [diameter, track, hole] = SIZE_NAMES.map((name) => parseSize(name, written[name]));
  const needed = roundLength(hole + 2 * (LEAST_HUB + track));
  if (diameter >= needed) return { diameter, track, hole };
  const larger = needed <= MAX_WHEEL_DIAMETER ? `the diameter at least ${needed} mm, or ` : '';
  throw new WrongSizes(
    `A track of ${track} mm and a hole of ${hole} mm, with ${LEAST_HUB} mm between them, do not fit a disc of ${diameter} mm. Make ${larger}the track or the hole smaller.`,
    SIZE_NAMES,
  );
}

/** Why the loops of this order have too many steps for a wheel, if they have. */
export function tooManySteps(n: number): string | undefined {
  return 2 ** n > MAX_WHEEL_STEPS
    ? `A wheel has at most ${formatCount(MAX_WHEEL_STEPS)} steps, and a loop at n = ${n} has more. Choose a shorter loop, or an n of ${Math.log2(MAX_WHEEL_STEPS)} or less.`
    : undefined;
}
