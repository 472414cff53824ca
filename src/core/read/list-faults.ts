import { InputError, quote } from '../text/input-error.ts';
import { capitalised, type Span } from './passage.ts';
import type { Run } from './runs.ts';

/** How spreadsheets, programs and people write a value that is not there. */
const MISSING = /^(\?+|n\/?a|nan|null|none|nil|inf|x|#[\w/]+[!?]?)$/i;

/**
 * Refuses a list of single symbols beside which, in the list's own punctuation, stands a missing
 * value. Anything else there, with more of the list beyond it, is returned as a doubt.
 */
export function doubtAboutList(
  text: string,
  run: Run,
  linesOf: (span: Span) => string,
): string | undefined {
  const { gap } = run;
  if (run.width > 1 || !gap || gap.length > 8) return undefined;
  const beyond = text.slice(run.end, run.end + 60).split(gap);
  const behind = text
    .slice(Math.max(0, run.start - 60), run.start)
    .split(gap)
    .reverse();
  for (const [[edge, item = '', further = ''], start] of [
    [behind, run.start - gap.length - 1],
    [beyond, run.end + gap.length],
  ] as const) {
    const cell = item.trim().replace(/^[^]*[[({]|[\])}][^]*$/g, '');
    if (edge !== '' || cell === '') continue;
    const place = capitalised(linesOf({ start, end: start + 1 }));
    const message = `${place} has ${quote(cell)} where a symbol of the list should be. Put the right one there, or take it out.`;
    if (MISSING.test(cell) && (gap !== ' ' || !/^(none|x)$/i.test(cell)))
      throw new InputError(message);
    if (/^\d(?!\w)/.test(further.trim()) && cell === item.trim()) return message;
  }
  return undefined;
}
