import { specOf, type BinarySpec } from '../../sequence/spec.ts';
import { parseChoice } from '../../text/parse-choice.ts';
import { flagsOf } from '../command.ts';

/** A file is named for what includes or imports it, so its name is the same for every sequence. */
export const LANGUAGES = {
  c: { name: 'C', file: 'debruijn.h' },
  python: { name: 'Python', file: 'debruijn.py' },
  verilog: { name: 'Verilog', file: 'debruijn.v' },
} as const;

export type Language = keyof typeof LANGUAGES;

export const LANGUAGE_IDS = Object.keys(LANGUAGES) as Language[];

export function parseLanguage(text: string): Language {
  return parseChoice(LANGUAGE_IDS, text, 'The language');
}

/** The command that writes the code to standard output. A whole period needs no flag. */
export function codeCommand(
  { settings, loopLength }: BinarySpec,
  language: Language,
  write?: (value: string) => string,
): string {
  const spec = specOf(settings, loopLength === 2 ** settings.n ? undefined : loopLength);
  return `debruijn-lab code ${flagsOf(spec, write)} --language ${language}`;
}
