/** A wheel's file. One unit is a millimetre, and the disc is at the centre of the sheet. */

import type { Loop } from '../../loops/make-loop.ts';
import type { BinarySpec } from '../../sequence/spec.ts';
import { xmlText } from '../../text/escape.ts';
import { formatCount } from '../../text/notation.ts';
import { flagsOf } from '../command.ts';
import { drawDisc } from './disc.ts';
import { describeFigures } from './figures.ts';
import { DEFAULT_SIZES, roundLength, SIZE_NAMES, type WheelSizes } from './sizes.ts';

/** The lettering is above and below the disc, so that a large one still fits across A4 or Letter. */
const MARGIN = { side: 5, top: 18 };
/** Room for the longest line of lettering. */
const LEAST_WIDTH = 110;
const SCALE_BAR = 50;

/** The command line that writes the wheel to standard output. */
export function wheelCommand(spec: BinarySpec, sizes: WheelSizes): string {
  const flags = SIZE_NAMES.filter((name) => sizes[name] !== DEFAULT_SIZES[name]).map(
    (name) => `--${name} ${sizes[name]}`,
  );
  return ['debruijn-lab wheel', flagsOf(spec), ...flags].join(' ');
}

/** A line with a tick every 10 mm. */
function scaleBar(y: number): string {
  const ticks = Array.from(
    { length: SCALE_BAR / 10 + 1 },
    (_, i) => `M${10 * i - SCALE_BAR / 2} ${y}v-1.5`,
  );
  return `M${-SCALE_BAR / 2} ${y}h${SCALE_BAR}${ticks.join('')}`;
}

/**
 * The groups have ids and the lines to cut are red, since a cutter's software picks out lines by group
 * or by colour.
 */
export function wheelSvg(loop: Loop, sizes: WheelSizes, command: string): string {
  const { diameter, track, hole } = sizes;
  const disc = drawDisc(loop.bits, sizes);
  const width = roundLength(Math.max(LEAST_WIDTH, diameter + 2 * MARGIN.side));
  const height = roundLength(diameter + 2 * MARGIN.top);
  const [left, top] = [-width / 2, -height / 2];
  const above = (gap: number): number => roundLength(-diameter / 2 - gap);
  const below = (gap: number): number => -above(gap);
  const steps = `${formatCount(loop.bits.length)} steps`;
  const cuts = [diameter, hole].filter((size) => size > 0);
  return `<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="${width}mm" height="${height}mm" viewBox="0 0 ${width} ${height}">
<title>An encoder wheel of ${steps}</title>
<desc>${xmlText(command)}</desc>
<rect id="paper" width="${width}" height="${height}" fill="#fff"/>
<g transform="translate(${-left} ${-top})">
<g id="track" fill="#000">
${disc.track.map((path) => `<path d="${path}"/>`).join('\n')}
</g>
<g id="cut" fill="none" stroke="#f00" stroke-width="0.1">
${cuts.map((size) => `<circle r="${size / 2}"/>`).join('\n')}
</g>
<g id="marks">
<path id="index-mark" d="${disc.indexMark}" fill="#000"/>
<path id="centre-mark" d="${disc.centreMark}" fill="none" stroke="#000" stroke-width="0.15"/>
<path id="scale-bar" d="${scaleBar(below(8))}" fill="none" stroke="#000" stroke-width="0.15"/>
</g>
<g id="lettering" font-family="Helvetica, Arial, sans-serif" font-size="2.5" text-anchor="middle">
<text y="${above(12)}">${steps}. Diameter ${diameter} mm, track ${track} mm, ${hole > 0 ? `hole ${hole} mm` : 'no hole'}.</text>
<text y="${above(8.5)}">${describeFigures(loop, sizes)}</text>
<text y="${above(5)}">Bit 0 starts at the triangle, the bits run clockwise, and 1 is black.</text>
<text y="${below(12)}">${SCALE_BAR} mm when printed at 100%</text>
</g>
</g>
</svg>
`;
}
