import { open } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import * as interpreter from '../core/formula/interpreter.ts';
import { installInterpreter } from '../core/formula/loader.ts';
import { tidyFormula } from '../core/formula/text.ts';
import { MAX_FORMULA_LENGTH } from '../core/limits.ts';
import { decodeText } from '../core/text/decode.ts';
import { InputError } from '../core/text/input-error.ts';
import { formatCount } from '../core/text/notation.ts';
import { causeOf } from './failure.ts';
import { showShares } from './progress.ts';

/** No encoding takes more than four bytes for a character. */
const MOST_BYTES = 4 * MAX_FORMULA_LENGTH + 4;

/** Stops reading just past MOST_BYTES, so that a huge or endless input is refused at once. */
async function* limited(stream: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const chunk of stream) {
    yield chunk;
    if ((size += chunk.length) > MOST_BYTES) return;
  }
}

async function readFormulaFile(path: string): Promise<string> {
  let bytes: Buffer;
  try {
    bytes = await buffer(
      limited(path === '-' ? process.stdin : (await open(path)).createReadStream()),
    );
  } catch (error) {
    throw new InputError(
      `Cannot read ${path}: ${causeOf(error)}. Give a text file, or - for standard input.`,
    );
  }
  if (bytes.length > MOST_BYTES)
    throw new InputError(
      `A formula may have ${formatCount(MAX_FORMULA_LENGTH)} characters, and ${path} has more. Shorten it.`,
    );
  const decoded = decodeText(bytes);
  if (decoded) return decoded.text;
  throw new InputError(`${path} is not text in UTF-8 or UTF-16. Save the formula as plain text.`);
}

/** Installs the interpreter, and returns the formula, if any, from --formula (`text`) or --formula-file (`path`). */
export async function prepareFormula(text?: string, path?: string): Promise<string | undefined> {
  installInterpreter(interpreter);
  showShares('Checking the formula');
  if (text !== undefined && path !== undefined)
    throw new InputError('Give --formula or --formula-file, not both.');
  if (/^[\w./\\~-]+\.(py|txt)$/.test(text ?? ''))
    throw new InputError(
      `--formula takes the Python itself. For a file, write --formula-file ${text}.`,
    );
  const formula = path === undefined ? text : await readFormulaFile(path);
  for (const { message } of formula ? interpreter.warningsIn(tidyFormula(formula)) : [])
    console.error(`Warning: ${message}`);
  return formula;
}
