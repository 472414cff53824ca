import { buffer } from 'node:stream/consumers';
import { locateAll } from '../core/generate/positions/locate.ts';
import { openSequence } from '../core/sequence/open-sequence.ts';
import { parseSpec } from '../core/sequence/parse-spec.ts';
import type { WrittenSpec } from '../core/sequence/spec.ts';
import { remarkOnAlphabet, type Alphabet } from '../core/text/alphabet.ts';
import { decodeText } from '../core/text/decode.ts';
import { InputError } from '../core/text/input-error.ts';
import { normalised } from '../core/text/normalise.ts';
import { printLine, printRemarks } from './output.ts';
import { withPassProgress } from './progress.ts';
import { remarkOnRegister } from './register-remark.ts';
import { COMMAND_DEFAULTS } from './settings.ts';

/**
 * Whether a line is an empty row of a spreadsheet, or the `sep=;` above its rows. With no alphabet, a
 * line of only quotes and semicolons is blank too.
 */
const isBlank = (line: string, alphabet?: Alphabet): boolean =>
  (alphabet ? /^([\s,]*|sep=.)$/ : /^([\s="';,\p{Cc}]*|sep=.?)$/u).test(line);

async function linesOfStandardInput(alphabet?: Alphabet): Promise<string[]> {
  const decoded = decodeText(await buffer(process.stdin));
  if (!decoded)
    throw new InputError(
      'Standard input is not text in UTF-8 or UTF-16. Give one window on each line.',
    );
  // With an alphabet the text is not normalised, since a character such as a curly quote may be a symbol.
  const text = alphabet ? decoded.text : normalised(decoded.text);
  return text.split(/[\r\n]/).filter((line) => !isBlank(line, alphabet));
}

export async function locate(given: string[], options: WrittenSpec): Promise<void> {
  // Commander passes unknown options on as arguments, to allow a window such as -1,0. So they are refused here.
  const option = given.find((word) => /^--?[a-z]/i.test(word));
  if (option && !options.alphabet?.includes('-'))
    throw new InputError(`unknown option '${option}'. See --help.`);
  const spec = parseSpec(options, COMMAND_DEFAULTS);
  const { alphabet } = spec;
  const sequence = openSequence(spec);
  // This throws if positions cannot be found at this n, so the error comes before we wait for standard input.
  sequence.positions();
  const lines = given.includes('-') ? await linesOfStandardInput(alphabet) : [];
  const windows = given.flatMap((window) => (window === '-' ? lines : [window]));
  if (windows.length === 0)
    throw new InputError('Standard input is empty. Give one window on each line.');
  const found = withPassProgress((onProgress) =>
    locateAll(sequence, windows, { alphabet, onProgress, isLast: true }),
  );
  await printLine(found.map(({ position }) => position).join('\n'));
  remarkOnRegister(spec);
  printRemarks([alphabet && remarkOnAlphabet(alphabet), ...found.map(({ remark }) => remark)]);
}
