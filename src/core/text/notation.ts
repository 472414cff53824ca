/**
 * The small markup in which core writes mathematics for people: `_{…}` is a subscript, `^{…}` a
 * superscript, and backquotes enclose bits.
 */
export type Notation = string;

interface NotationPart {
  text: string;
  style: 'plain' | 'sub' | 'sup' | 'bits';
}

export function parseNotation(notation: Notation): NotationPart[] {
  if (!/[_^`]/.test(notation)) return [{ text: notation, style: 'plain' }];
  return notation
    .split(/([_^]\{[^}]*\}|`[^`]*`)/)
    .filter((piece) => piece !== '')
    .map((piece): NotationPart => {
      if (piece.startsWith('_{')) return { text: piece.slice(2, -1), style: 'sub' };
      if (piece.startsWith('^{')) return { text: piece.slice(2, -1), style: 'sup' };
      if (piece.startsWith('`')) return { text: piece.slice(1, -1), style: 'bits' };
      return { text: piece, style: 'plain' };
    });
}

/** The notation on one line of plain text: P_{5} gives P5, and Λ^{k−1} gives Λ^(k−1). */
export function plainText(notation: Notation): string {
  return parseNotation(notation)
    .map(({ text, style }) => {
      const grouped = /^\w+$/.test(text) ? text : `(${text})`;
      if (style === 'sup') return `^${grouped}`;
      return style === 'sub' ? grouped : text;
    })
    .join('');
}

/** The notation with Unicode's subscript digits, for places that take no markup. */
export function unicodeText(notation: Notation): string {
  const lower = (digits: string): string =>
    digits.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);
  return plainText(notation.replace(/_\{(\d+)\}/g, (_, digits: string) => lower(digits)));
}

export function formatCount(count: number | bigint): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** For a cell of a table: a dash where there is no value. */
export const formatValue = (value?: number): string =>
  value === undefined || Number.isNaN(value) ? '–' : formatCount(value);

/** "1 cycle", "1,024 cycles". */
export function counted(count: number | bigint, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 || count === 1n ? '' : 's'}`;
}

/** A number in full while it has at most `mostDigits`, and otherwise to three figures with a power of ten. */
export function formatRounded(count: bigint, mostDigits = 9): Notation {
  const digits = String(count);
  if (digits.length <= mostDigits) return formatCount(count);
  const [mantissa, carry] = Number(`${digits[0]}.${digits.slice(1, 15)}`)
    .toExponential(2)
    .split('e');
  return `${mantissa} × 10^{${digits.length - 1 + Number(carry)}}`;
}

/** For use in a sentence: as `formatRounded`, with more digits, and with "about" before a rounded number. */
export function formatLarge(count: bigint): Notation {
  const text = formatRounded(count, 15);
  return text.includes('×') ? `about ${text}` : text;
}

const LONGEST_BITS_SHOWN = 130;

/** Bits in full while they can be read, and otherwise their two ends with what is left out counted. */
export function abridge(bits: string, longest = LONGEST_BITS_SHOWN): string {
  if (bits.length <= longest) return bits;
  const [head, tail] = [longest >> 2, longest >> 3];
  return `${bits.slice(0, head)}…${formatCount(bits.length - head - tail)} more…${bits.slice(-tail)}`;
}

const MOST_LISTED = 6;

/** "a, b and c", or "a, b and 20 more". */
export function listInWords(items: string[]): string {
  const named = items.slice(0, MOST_LISTED);
  if (items.length > MOST_LISTED) named.push(`${formatCount(items.length - MOST_LISTED)} more`);
  return new Intl.ListFormat('en-GB').format(named);
}

/** Joins words into as few lines as fit. A word that is too long gets a line of its own. */
export function wrapWords(words: Notation[], fits: (line: Notation) => boolean): Notation[] {
  const lines: Notation[] = [];
  for (const word of words)
    if (lines.length > 0 && fits(`${lines.at(-1)} ${word}`)) lines.push(`${lines.pop()} ${word}`);
    else lines.push(word);
  return lines;
}
