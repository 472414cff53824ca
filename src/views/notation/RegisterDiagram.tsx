import { range } from 'd3';
import type { ReactNode } from 'react';
import { feedbackBit, type Feedback } from '../../core/registers/feedback.ts';
import type { Bit, Bits } from '../../core/words/bits.ts';
import './register-diagram.css';

interface Props {
  feedback: Feedback;
  state: Bits;
  /**
   * The bit that is shifted in: the feedback, or its opposite at a swap, or '?' while undecided. If it is omitted,
   * the diagram has no box for the rule.
   */
  incoming?: Bit | '?';
  /** What to write over each cell, in place of c₀, c₁ and so on. */
  names?: string[];
}

const WIDTH = 320;
const [LEFT, RIGHT] = [16, 284];
const [CELL_TOP, CELL_BOTTOM, WIRE] = [15, 41, 70];
const MOST_CELLS = 20;

/** The indices of the cells to draw. In a long register, −1 stands for the omitted middle cells. */
function cellsOf(n: number): number[] {
  return n <= MOST_CELLS ? range(n) : [...range(6), -1, ...range(n - 6, n)];
}

/** The shift register: its cells, the taps into the XOR, and the rule's swap on the way back in. */
export function RegisterDiagram({ feedback, state, incoming: decided, names }: Props): ReactNode {
  const n = state.length;
  const cells = cellsOf(n);
  const terms = feedback.terms;
  const taps = cells.filter((cell) => terms.some((term) => term.includes(cell)));
  const gate = terms.some((term) => term.length > 1)
    ? 'feedback'
    : terms.some((term) => term.length === 0)
      ? 'XOR with 1'
      : 'XOR';
  const plain = feedbackBit(feedback, state);
  const incoming = decided ?? plain;
  const isSwapped = incoming === 1 - plain;
  const width = (RIGHT - LEFT) / cells.length;
  const middleOf = (cell: number): number => LEFT + (cells.indexOf(cell) + 0.5) * width;
  const xor = 160;
  const row = (CELL_TOP + CELL_BOTTOM) / 2;
  const tapWire = (x: number, i: number): string =>
    i === 0
      ? `M${x} ${CELL_BOTTOM}V${WIRE}H${xor - 9}`
      : `M${x} ${CELL_BOTTOM}V50H${xor + (x < xor ? -12 : 12)}L${xor + (x < xor ? -4 : 4)} ${WIRE - 8}`;

  return (
    <svg
      className="register"
      viewBox={`0 0 ${WIDTH} 96`}
      role="img"
      aria-label={`The register’s feedback is ${plain}, and ${incoming === '?' ? 'the rule has yet to decide' : `${incoming} comes in`}`}
      data-swapped={isSwapped}
    >
      <path className="wire" d={taps.map((tap, i) => tapWire(middleOf(tap), i)).join('')} />
      <path className="wire" d={`M${LEFT} ${row}H3m5 -4l-5 4l5 4M${xor + 9} ${WIRE}H214`} />
      <path className="wire back" d={`M272 ${WIRE}H306V${row}H${RIGHT + 2}m5 -4l-5 4l5 4`} />
      {cells.map((cell, i) => (
        <g key={i} className={taps.includes(cell) ? 'cell tapped' : 'cell'}>
          {cell >= 0 && (
            <rect x={LEFT + i * width} y={CELL_TOP} width={width} height={CELL_BOTTOM - CELL_TOP} />
          )}
          <text className="bits" x={middleOf(cell)} y={row + 5}>
            {cell < 0 ? '…' : state[cell]}
          </text>
          {cell >= 0 && (n <= 10 || taps.includes(cell)) && (
            <text className="caption" x={middleOf(cell)} y={8}>
              {names?.[cell] ?? 'c'}
              {!names && (
                <tspan dy={3} fontSize={8}>
                  {cell}
                </tspan>
              )}
            </text>
          )}
        </g>
      ))}
      <path className="wire" d={`M${xor - 9} ${WIRE}h18`} />
      {terms.length > 1 && (
        <>
          <circle className="wire" cx={xor} cy={WIRE} r={9} />
          <path className="wire" d={`M${xor} ${WIRE - 9}v18`} />
          <text className="caption" x={xor} y={93}>
            {gate}
          </text>
        </>
      )}
      <text className="bits" x={191} y={WIRE - 5}>
        {plain}
      </text>
      {decided === undefined ? (
        <path className="wire" d={`M214 ${WIRE}H272`} />
      ) : (
        <>
          <rect className="gate" x={214} y={WIRE - 11} width={58} height={22} rx={6} />
          <text className="gate-text" x={243} y={WIRE + 4}>
            {incoming === '?' ? '?' : isSwapped ? 'swap' : 'keep'}
          </text>
          <text className="caption" x={243} y={93}>
            the rule
          </text>
        </>
      )}
      <text className="bits incoming" x={290} y={WIRE - 5}>
        {incoming}
      </text>
    </svg>
  );
}
