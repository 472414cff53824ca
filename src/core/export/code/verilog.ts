/** A synthesizable Verilog-2001 module that gives one bit a clock. */

import type { BitGenerator, Listed } from './generator.ts';
import { blocks, cellsOf, feedbackExpression, fill, hex, type Listing } from './source-text.ts';

const USAGE = `A synthesizable Verilog-2001 module, with a synchronous reset.
  After a rising edge of clk with rst high, out is bit 0.
  Each rising edge with rst low gives the next bit, round and round.

To use it:
  debruijn generator (.clk(clk), .rst(rst), .out(out));`;

function literal(value: number, bits: number): string {
  return hex(value, bits).replace('0x', `${bits}'h`);
}

function feedback({ n, terms }: Listed): string {
  const cells = cellsOf(terms).map((cell) => `    wire c${cell} = state[${n - 1 - cell}];`);
  return `    // The plain register. c0 is the first bit of the state.
${cells.join('\n')}
    wire feedback = ${feedbackExpression(terms, 20, "1'b1")};`;
}

function swaps({ n, labels }: Listed): string {
  const items = labels.map(
    (label, i) => `${literal(label, n - 1)}${i < labels.length - 1 ? ',' : ':'}`,
  );
  return `    // Whether the label is one of the swapped ones.
    reg swaps;
    always @* begin
        case (label)
${fill(items, ' '.repeat(12))}
                swaps = 1'b1;
            default:
                swaps = 1'b0;
        endcase
    end`;
}

export function writeVerilog(generator: BitGenerator): Listing {
  if (!('labels' in generator)) throw new Error('Verilog needs a list of the swapped labels.');
  const { n, start, labels } = generator;
  const hasSwaps = labels.length > 0;
  const code = blocks([
    `module debruijn (
    input  wire clk,
    input  wire rst,
    output wire out
);
    localparam [${n - 1}:0] START = ${literal(start, n)}; // the state at position 0`,
    `    reg  [${n - 1}:0] state;
    wire [${n - 2}:0] label = state[${n - 2}:0];
    assign out = state[${n - 1}];`,
    feedback(generator),
    hasSwaps && swaps(generator),
    `    always @(posedge clk) begin
        if (rst) state <= START;
        else state <= {label, feedback${hasSwaps ? ' ^ swaps' : ''}};
    end
endmodule`,
  ]);
  return { usage: USAGE, code };
}
