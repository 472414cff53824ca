import { specOf, type BinarySpec } from '../../sequence/spec.ts';
import { parseChoice } from '../../text/parse-choice.ts';
import { flagsOf } from '../command.ts';
import { DEFAULT_NAME } from './name.ts';

export const LANGUAGES = {
  c: { name: 'C', extension: 'h' },
  python: { name: 'Python', extension: 'py' },
  verilog: { name: 'Verilog', extension: 'v' },
} as const;

export type Language = keyof typeof LANGUAGES;

export const LANGUAGE_IDS = Object.keys(LANGUAGES) as Language[];

export function parseLanguage(text: string): Language {
  return parseChoice(LANGUAGE_IDS, text, 'The language');
}

export interface CodeRequest {
  spec: BinarySpec;
  language: Language;
  name: string;
}

/** The file takes the code's name, not the sequence's, since other code includes or imports it by that name. */
export const codeFileName = ({ name, language }: CodeRequest): string =>
  `${name}.${LANGUAGES[language].extension}`;

/** The command that writes the code to standard output. A whole period needs no flag. */
export function codeCommand(
  { spec: { settings, loopLength }, language, name }: CodeRequest,
  write?: (value: string) => string,
): string {
  const spec = specOf(settings, loopLength === 2 ** settings.n ? undefined : loopLength);
  const naming = name === DEFAULT_NAME ? '' : ` --name ${name}`;
  return `debruijn-lab code ${flagsOf(spec, write)} --language ${language}${naming}`;
}
