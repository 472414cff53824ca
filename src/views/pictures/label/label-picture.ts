import { range } from 'd3';
import { complement, type Bits } from '../../../core/words/bits.ts';
import type { Viewport } from '../../../layout/camera.ts';
import { BEAD_RADIUS } from '../../../layout/rings/sizes.ts';
import { beadMarks, collarMarks, onScreen } from '../../drawing/beads.ts';
import type { Label, Mark } from '../../drawing/marks.ts';
import type { Picture } from '../../drawing/picture.ts';
import { KIND_LOOKS, PLAIN_LOOK, traceLine } from '../../drawing/shapes.ts';
import { windowMarks } from '../../drawing/state-marks.ts';

type Kind = 'PCR' | 'CCR';

/** The two cycles of the PRR that a swap at the label `u` joins. */
export interface LabelPair {
  u: Bits;
  /** The cycle in the upper row. */
  from: Kind;
  /** Whether each row's longest run of zeros is framed. It must not cross the row's end. */
  showsRuns?: boolean;
}

/** The distances between beads, between words, and between the rows. */
const [STEP, GAP, ROW] = [25, 9, 88];

/** A row's words: the swapped state's first bit, its label, and what the cycle goes on with. */
function wordsOf(u: Bits, kind: Kind): Bits[] {
  const next = kind === 'PCR' ? u : complement(u);
  return [next.slice(-1), u, next];
}

function longestZeros(bits: Bits): { start: number; length: number } {
  const length = Math.max(...bits.split('1').map((zeros) => zeros.length));
  return { start: bits.indexOf('0'.repeat(length)), length };
}

/** Each cycle is a row of beads. The moment says whether the lower row is shown beyond its state. */
export function labelPicture({ u, from, showsRuns }: LabelPair): Picture<boolean> {
  const m = u.length;
  const xOf = (place: number): number => STEP * place + GAP * Math.ceil(place / m);

  function rowMarks(view: Viewport, kind: Kind, y: number, isKnown: boolean): Mark[] {
    const words = wordsOf(u, kind);
    const look = isKnown || showsRuns ? KIND_LOOKS[kind] : PLAIN_LOOK;
    const beads = [...words.join('')].map((bit, place) =>
      onScreen({ x: xOf(place), y, look, bit: isKnown || place <= m ? bit : '?' }, view),
    );
    const text = (x: number, below: number, text: string, more?: Partial<Label>): Label => ({
      ...view.toScreen({ x, y: y + below }),
      ...{ text, size: 11.5 * view.k, colour: look.text, weight: 600, ...more },
    });
    const brace = (first: number, name: string): Mark[] => {
      const [left, right] = [xOf(first) - BEAD_RADIUS, xOf(first + m - 1) + BEAD_RADIUS];
      const line = [left, left, right, right].map((x, i) => ({ x, y: y - (i % 3 ? 20 : 16) }));
      return [
        { stroke: 'faint', width: 1.2, trace: (pen) => traceLine(pen, view, line) },
        text((left + right) / 2, -28, name),
      ];
    };
    const { start, length } = longestZeros(words[1] + words[2]);
    const run = range(start + 1, start + 1 + length).map((place) => ({ x: xOf(place), y }));
    const runMarks = [
      ...windowMarks(view, run, true),
      text((run[0].x + run.at(-1)!.x) / 2, 23, `run ${length}`, { colour: 'good' }),
    ];
    const isNamed = isKnown || showsRuns;
    return [
      ...(showsRuns && isKnown ? runMarks : []),
      ...beadMarks(beads, BEAD_RADIUS * view.k),
      ...collarMarks([beads[0]], BEAD_RADIUS * view.k, 'pair'),
      text(0, -28, isNamed ? (kind === 'PCR' ? 'grey' : 'blue') : '?'),
      ...brace(1, 'u'),
      ...brace(m + 1, isNamed ? (kind === 'PCR' ? 'u' : '~u') : '?'),
      text(xOf(2 * m) + 19, 0, '…'),
    ];
  }

  return {
    description: `The two cycles that a swap at the label ${[...u].join(' ')} joins, each as a row of bits`,
    bounds: { left: -16, right: xOf(2 * m) + 26, top: -36, bottom: ROW + 30 },
    margin: 10,
    readableScale: 1.1,
    draw: (view, isAnswered) => [
      ...rowMarks(view, from, 0, true),
      ...rowMarks(view, from === 'PCR' ? 'CCR' : 'PCR', ROW, isAnswered),
    ],
  };
}
