/** Pieces of source text that the languages share. */

import type { Product } from '../../registers/feedback.ts';

const LINE_WIDTH = 79;

/** As many items to a line as fit, with a space between them and `prefix` before each line. */
export function fill(items: string[], prefix: string): string {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + item.length < LINE_WIDTH) lines[last] += ` ${item}`;
    else lines.push(prefix + item);
  }
  return lines.join('\n');
}

/** The inside of an array, in columns. */
export function columns(values: (number | string)[]): string {
  const width = values.reduce<number>((most, value) => Math.max(most, String(value).length), 0);
  return fill(
    values.map((value) => `${String(value).padStart(width)},`),
    '    ',
  );
}

/** A number of so many bits, as 0x01f. */
export function hex(value: number | bigint, bits: number): string {
  return `0x${value.toString(16).padStart(Math.ceil(bits / 4), '0')}`;
}

/** Joins blocks of text with blank lines between them. Parts that are `false` or empty are left out. */
export function blocks(parts: (string | false)[], blankLines = 1): string {
  return parts.filter(Boolean).join('\n'.repeat(blankLines + 1));
}

export function cellsOf(terms: Product[]): number[] {
  return [...new Set(terms.flat())].sort((a, b) => a - b);
}

/** The feedback as `c0 ^ (c1 & c4) ^ 1`, which all three languages read. Later lines are indented. */
export function feedbackExpression(terms: Product[], indent: number, one = '1'): string {
  const products = terms.map((term) => {
    const product = term.map((cell) => `c${cell}`).join(' & ') || one;
    return term.length > 1 ? `(${product})` : product;
  });
  return fill(
    products.map((product, i) => (i === 0 ? product : `^ ${product}`)),
    ' '.repeat(indent),
  ).trimStart();
}

/** A source file without its opening comment. Both fields still use the default name, debruijn. */
export interface Listing {
  /** Instructions for use, which go in the opening comment. */
  usage: string;
  code: string;
}
