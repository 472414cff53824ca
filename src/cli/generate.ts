import { isatty } from 'node:tty';
import {
  countBytes,
  describePadding,
  parseRequest,
  seek,
  streamBytes,
  type WrittenRequest,
} from '../core/export/request.ts';
import { orderOfLoop, remarkOnLength } from '../core/loops/length.ts';
import { openSequence } from '../core/sequence/open-sequence.ts';
import { parseSpec } from '../core/sequence/parse-spec.ts';
import { isUncheckedSpec, shapeOf, type WrittenSpec } from '../core/sequence/spec.ts';
import { UNCHECKED_REMARK } from '../core/settings/settings.ts';
import type { Alphabet } from '../core/text/alphabet.ts';
import { quote } from '../core/text/input-error.ts';
import { writeOutput } from './output-file.ts';
import type { Chunks } from './output.ts';
import { withPassProgress, withProgress } from './progress.ts';
import { remarkOnRegister } from './register-remark.ts';
import { COMMAND_DEFAULTS } from './settings.ts';

export type GenerateOptions = WrittenSpec & WrittenRequest & { output?: string };

/** `a-z` is three symbols and `abc.,!?` is two, which may come as a surprise. */
function remarkOnAlphabet({ symbols, isList }: Alphabet): void {
  const isDoubtful = isList
    ? symbols.some((symbol) => /\p{P}{2}/u.test(symbol))
    : /\w-\w/.test(symbols.join(''));
  if (isDoubtful)
    console.error(`The alphabet has ${symbols.length} symbols: ${symbols.map(quote).join(' ')}`);
}

export async function generate(options: GenerateOptions): Promise<void> {
  const spec = parseSpec(options, COMMAND_DEFAULTS);
  const asked = parseRequest(spec, options, '--length');
  const sequence = openSequence(spec);
  const request = withPassProgress((onProgress) => seek(sequence, asked, onProgress));
  remarkOnRegister(options, spec);
  if (isUncheckedSpec(spec)) console.error(UNCHECKED_REMARK);
  const path = options.output === '-' ? undefined : options.output;
  // Remarks are for a person, and would be lost among the bits if both went to the terminal.
  const isWatched = isatty(2) && (path !== undefined || !isatty(1));

  let chunks: Chunks = streamBytes(sequence, request);
  if (isWatched) chunks = withProgress(chunks, countBytes(request));
  await writeOutput(chunks, path);

  if (isatty(2) && spec.alphabet) remarkOnAlphabet(spec.alphabet);

  // Such a length is likely meant as a loop.
  const { length } = request;
  const { n, base, loopLength } = shapeOf(spec);
  if (isatty(2) && !loopLength && base === 2 && length < 2 ** n && orderOfLoop(length) === n)
    console.error(`${remarkOnLength(length, 2 ** n)} For a loop, give --period ${length}.`);
  const padding = describePadding(request);
  if (isWatched && padding) console.error(padding);
}
