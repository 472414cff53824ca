import { buffer } from 'node:stream/consumers';
import { locateAll } from '../core/generate/positions/locate.ts';
import { openSequence } from '../core/sequence/open-sequence.ts';
import { parseSpec } from '../core/sequence/parse-spec.ts';
import type { WrittenSpec } from '../core/sequence/spec.ts';
import type { Alphabet } from '../core/text/alphabet.ts';
import { decodeText } from '../core/text/decode.ts';
import { InputError } from '../core/text/input-error.ts';
import { normalised } from '../core/text/normalise.ts';
import { printLine } from './output.ts';
import { withPassProgress } from './progress.ts';
import { remarkOnRegister } from './register-remark.ts';
import { COMMAND_DEFAULTS } from './settings.ts';

/** A spreadsheet saves a window as `"0011"`, `'0011`, `="0011"` or `0011;;`, perhaps under `sep=;`. */
const AROUND_A_CELL = /^[\s="']+|[\s="';,\p{Cc}]{1,200}$/gu;

async function linesOfStandardInput(alphabet?: Alphabet): Promise<string[]> {
  const decoded = decodeText(await buffer(process.stdin));
  if (!decoded)
    throw new InputError(
      'Standard input is not text in UTF-8 or UTF-16. Give one window on each line.',
    );
  // What is tidied away round bits may be a symbol of the alphabet.
  if (alphabet)
    return decoded.text.split(/[\r\n]/).filter((line) => !/^([\s,]*|sep=.)$/.test(line));
  const lines = normalised(decoded.text)
    .split(/[\r\n]/)
    .map((line) => line.replace(AROUND_A_CELL, ''));
  return lines.filter((line) => line !== '' && line !== 'sep');
}

export async function locate(given: string[], options: WrittenSpec): Promise<void> {
  const spec = parseSpec(options, COMMAND_DEFAULTS);
  const { alphabet } = spec;
  const sequence = openSequence(spec);
  // A sequence out of reach is refused before any input is waited for.
  sequence.positions();
  const lines = given.includes('-') ? await linesOfStandardInput(alphabet) : [];
  const windows = given.flatMap((window) => (window === '-' ? lines : [window]));
  if (windows.length === 0)
    throw new InputError('Standard input is empty. Give one window on each line.');
  const found = withPassProgress((onProgress) =>
    locateAll(sequence, windows, { alphabet, onProgress, isLast: true }),
  );
  await printLine(found.map(({ position }) => position).join('\n'));
  remarkOnRegister(options, spec);
}
