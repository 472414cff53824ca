/** Records the lines that ran for one label, with their values. */

import type { Tracer } from './compile/scope.ts';
import { lineAndColumn, type TextSpan } from './fault.ts';
import { showValue } from './values/show.ts';

/** A statement that ran: its code and value, and the code and value of each call in it. */
export interface TracedLine {
  line: number;
  code: string;
  /** How often it ran. The values are those of the last time. */
  times: number;
  value: string;
  calls: { code: string; value: string }[];
}

/** The lines come in the order of their last runs. */
export function startTrace(text: string): { tracer: Tracer; linesSoFar: () => TracedLine[] } {
  const codeAt = ({ from, to }: TextSpan): string => text.slice(from, to).trim();
  const lines = new Map<TextSpan, TracedLine>();
  let calls: TracedLine['calls'] = [];
  const tracer: Tracer = {
    line(span, evaluate) {
      const [[line], code] = [lineAndColumn(text, span.from), codeAt(span)];
      return (frame) => {
        calls = [];
        const result = evaluate(frame);
        const value = showValue(result);
        // A call that is the whole of the line's value would only repeat it.
        const last = calls.at(-1);
        if (last?.value === value && code.endsWith(last.code)) calls.pop();
        const times = (lines.get(span)?.times ?? 0) + 1;
        lines.delete(span);
        lines.set(span, { line, code, times, value, calls });
        calls = [];
        return result;
      };
    },
    call: (span, evaluate) => (frame) => {
      const value = evaluate(frame);
      calls.push({ code: codeAt(span), value: showValue(value) });
      return value;
    },
    restart: () => lines.clear(),
  };
  return { tracer, linesSoFar: () => [...lines.values()] };
}
