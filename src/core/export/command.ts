/** Command lines that repeat what the page shows. */

import { shapeOf, writeSpec, type SequenceSpec } from '../sequence/spec.ts';
import { spellWord } from '../text/alphabet.ts';
import { isAllZeros } from '../words/symbols.ts';
import { exportName } from './file-name.ts';
import { needsLength, type ExportRequest } from './request.ts';

/** Quotes a value. Double quotes work in sh, PowerShell and cmd.exe; text that sh would expand gets sh's single quotes. */
function shellArgument(text: string): string {
  if (/^[\p{L}\p{N}][\p{L}\p{N}+-]*$/u.test(text)) return text;
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", String.raw`'\''`)}'` : `"${text}"`;
}

/**
 * Quotes a value for a command that is shown in a comment of a source file. A formula could end that
 * comment, so it is escaped to one line of ASCII, in the `$'…'` quotes of bash and zsh.
 */
export function commentArgument(text: string): string {
  if (!/[^ -~]|\*\/|\/\*|\?\?/.test(text)) return shellArgument(text);
  const escapeByte = (byte: number): string => `\\x${byte.toString(16).padStart(2, '0')}`;
  const escaped = text.replace(/[^ -~]|[\\'*?]/gu, (character) =>
    character === '\n'
      ? '\\n'
      : character === "'"
        ? "\\'"
        : Array.from(new TextEncoder().encode(character), escapeByte).join(''),
  );
  return `$'${escaped}'`;
}

/** `{ n: '6', rule: 'sala', linear: true }` gives `-n 6 --rule sala --linear`. */
export function writeFlags(
  options: Record<string, string | number | bigint | boolean | undefined>,
  write = shellArgument,
): string {
  return Object.entries(options)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => {
      const flag = name.length === 1 ? `-${name}` : `--${name}`;
      return value === true ? flag : `${flag} ${write(String(value))}`;
    })
    .join(' ');
}

/** The flags that name a sequence: `-n 9 --rule sala --period 360`. */
export const flagsOf = (spec: SequenceSpec, write = shellArgument): string =>
  writeFlags({ ...writeSpec(spec) }, write);

/** The command line that writes the same file. */
export function commandFor(request: ExportRequest): string {
  const { spec, start, position, length, linear, format, wrap } = request;
  const flags = writeFlags({
    ...writeSpec(spec),
    position: position || undefined,
    start: !position && !isAllZeros(start) && spellWord(start, spec.alphabet),
    length: (needsLength(spec) || BigInt(length) !== shapeOf(spec).length) && length,
    linear,
    format: format !== 'bits' && format,
    wrap,
  });
  return `debruijn-lab generate ${flags} -o ${exportName(request)}`;
}
