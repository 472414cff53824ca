import { runsOfOnes, sectorPath } from './geometry.ts';
import { roundLength, type WheelSizes } from './sizes.ts';

/** What is on a disc, as the data of SVG paths in millimetres. The file and the page both draw it. */
interface DiscPaths {
  /** A shape for each run of ones. */
  track: string[];
  /** A cross, to be stroked. */
  centreMark: string;
  /** A triangle inside the track, which points at the start of bit 0. */
  indexMark: string;
}

export function drawDisc(bits: Uint8Array, { diameter, track, hole }: WheelSizes): DiscPaths {
  const outer = diameter / 2;
  const inner = outer - track;
  // The marks grow with the disc, and shrink to keep off the track and each other.
  const size = Math.min(diameter / 25, (inner - hole / 2) / 2);
  const [arm, tip, base, side] = [
    Math.min(diameter / 20, hole / 2 + size / 2),
    size / 4 - inner,
    size * 1.25 - inner,
    size / 2.5,
  ].map(roundLength);
  return {
    track: runsOfOnes(bits).map((run) => sectorPath(inner, outer, run, bits.length)),
    centreMark: `M${-arm} 0H${arm}M0 ${-arm}V${arm}`,
    indexMark: `M0 ${tip}L${side} ${base}H${-side}Z`,
  };
}
