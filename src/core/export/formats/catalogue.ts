import type { Format } from './format.ts';
import { binaryFormat, hexFormat } from './packed.ts';
import { tableFormat } from './table.ts';
import { textFormat } from './text.ts';

/** Every format of a sequence's file, by the name that `--format` takes. A new one is added here and nowhere else. */
export const FORMATS = {
  bits: textFormat,
  hex: hexFormat,
  binary: binaryFormat,
  table: tableFormat,
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];
