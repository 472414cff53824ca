/** The comment that opens a file: what it is, how to use it, and the command that makes it again. */

import { MAX_LISTED_ORDER } from '../../limits.ts';
import { formatCount } from '../../text/notation.ts';
import { hasPositions, type BitGenerator } from './generator.ts';
import { blocks, fill } from './source-text.ts';

/** Only ASCII, which every compiler and editor reads alike. */
function describeSequence(generator: BitGenerator): string {
  const { n, isWhole } = generator;
  const length = hasPositions(generator)
    ? formatCount(generator.windows.length)
    : `2^${n}${isWhole ? '' : ' - 1'}`;
  return isWhole
    ? `A binary de Bruijn sequence of order ${n}: a loop of ${length} bits in which every window of ${n} bits occurs once.`
    : `A loop of ${length} bits whose windows of ${n} bits all differ, round the end too.`;
}

function describeMethod(generator: BitGenerator): string {
  const state = 'A state is a window, held as an integer with its first bit highest.';
  const next = "The next bit is a shift register's feedback";
  const flipped = `${state} Its label is its last ${generator.n - 1} bits. ${next}, flipped if the label`;
  if (!('labels' in generator))
    return `${flipped} passes the rule's test, which takes O(n) time and space. Positions are offered only up to order ${MAX_LISTED_ORDER}.`;
  return generator.labels.length === 0 ? `${state} ${next}.` : `${flipped} is one of those listed.`;
}

/** Lists the functions that the generated C and Python define. */
export function listFunctions(generator: BitGenerator): string {
  const lines = [
    '  debruijn_next(state)       the bit that follows this state',
    '  debruijn_step(state)       the state one bit further on',
    hasPositions(generator) &&
      '  debruijn_position(window)  where the window starts, from 0, or -1 if nowhere',
  ];
  return blocks(lines, 0);
}

/** `usage` keeps its own line breaks, and so does the command, which must paste as one line. */
export function openingComment(generator: BitGenerator, usage: string, command: string): string {
  const paragraph = (text: string): string => fill(text.split(' '), '   ').replace(/^ +/gm, '');
  return blocks([
    paragraph(describeSequence(generator)),
    usage,
    paragraph(describeMethod(generator)),
    `Made by de Bruijn Lab. To make it again:\n  ${command}`,
  ]);
}
