import { InputError, quote } from '../input-error.ts';
import { MAX_CHECK_ORDER } from '../limits.ts';
import { discrepancy } from '../measures/balance.ts';
import { linearComplexity } from '../measures/linear-complexity.ts';
import { counted } from '../notation.ts';
import { readWholeNumber } from '../parameters/whole-number.ts';
import { parseChoice } from '../parse-choice.ts';
import { writeSettings } from '../settings.ts';
import { decodeText } from './decode.ts';
import { explainRejection, findPeriod, LEAST_CHECKED_ORDER, type Period } from './judge.ts';
import { binaryReading, READING_FORMS, type Reading, type ReadingForm } from './reading.ts';
import { recognise } from './recognise.ts';
import { checkSize, type CheckOptions, type CheckReport } from './report.ts';
import { textReadings } from './text-readings.ts';
import { tidyText } from './tidy-text.ts';

/** A binary file no longer than this can pass for text by chance. */
const SHORT_BYTES = 4096;

function parseOptions({ format, n }: CheckOptions): { form?: ReadingForm; order?: number } {
  const form = format === undefined ? undefined : parseChoice(READING_FORMS, format, 'The format');
  const order = n === undefined ? undefined : Number(readWholeNumber(String(n)));
  if (order === undefined || (order >= LEAST_CHECKED_ORDER && order <= MAX_CHECK_ORDER))
    return { form, order };
  throw new InputError(
    `To check, n must be a whole number from ${LEAST_CHECKED_ORDER} to ${MAX_CHECK_ORDER}, not ${quote(String(n))}.`,
  );
}

function readingsOfText(text: string, form: ReadingForm | undefined, source: string[]): Reading[] {
  const { body, notes } = tidyText(text);
  return textReadings(body, form).map((reading) => ({
    ...reading,
    description: [reading.description, ...source, ...notes].join(', '),
  }));
}

function readingsOf(input: string | Uint8Array, form?: ReadingForm): Reading[] {
  if (typeof input === 'string') {
    if (form !== 'binary') return readingsOfText(input, form, []);
    throw new InputError(
      'Only a file can be read as binary. For text, choose bits, hex or decimal.',
    );
  }
  if (input.length === 0) return readingsOfText('', form, []);
  const binary = binaryReading(input);
  const decoded = form === 'binary' ? undefined : decodeText(input);
  if (!decoded) {
    if (form === undefined || form === 'binary') return [binary];
    throw new InputError(
      `This is not text in UTF-8 or UTF-16, so it cannot be read as ${form}. Read it as binary.`,
    );
  }
  const period = form === undefined && input.length <= SHORT_BYTES && findPeriod(binary.bits(), 7);
  // At order 2, the bytes of a text such as "3333" would qualify.
  if (period && period.n > 2 && period.bits.length > 4 * input.length - 8) return [binary];
  return readingsOfText(decoded.text, form, [`from ${decoded.encoding} text`]);
}

function accept({ n, bits, surplus }: Period, reading: Reading, length: number): CheckReport {
  const { registers, classes, rules } = recognise(bits, n);
  return {
    deBruijn: true,
    n,
    length,
    readAs: `${reading.description}: ${[counted(length, 'bit'), surplus].filter(Boolean).join(', ')}`,
    discrepancy: discrepancy(bits),
    linearComplexity: linearComplexity(bits),
    registers: registers.map(({ name }) => name),
    classes: classes.map(({ id }) => id),
    rules: rules.map((settings) => ({ ...writeSettings(settings), n })),
  };
}

/** Reads text or a file's bytes, and judges it. What cannot be read throws an InputError. */
export function checkInput(input: string | Uint8Array, options: CheckOptions = {}): CheckReport {
  const { form, order } = parseOptions(options);
  checkSize(input.length);
  let likeliest: { reading: Reading; bits: Uint8Array } | undefined;
  for (const reading of readingsOf(input, form)) {
    let bits: Uint8Array;
    try {
      bits = reading.bits();
    } catch (error) {
      // One reading that cannot be made matters only if there is no other to believe.
      if (error instanceof InputError && (likeliest || reading.isGuess)) continue;
      throw error;
    }
    const period = findPeriod(bits, reading.padding ?? 0, order);
    if (period) return accept(period, reading, bits.length);
    if (!reading.isGuess) likeliest ??= { reading, bits };
  }
  const { reading, bits } = likeliest!;
  const { n, ...why } = explainRejection(bits, order);
  return {
    deBruijn: false,
    n,
    length: bits.length,
    readAs: `${reading.description}: ${counted(bits.length, 'bit')}`,
    ...why,
  };
}
