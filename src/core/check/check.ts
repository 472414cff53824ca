import { recognise } from '../recognise/recognise.ts';
import { discrepancy } from '../measures/balance.ts';
import { linearComplexity } from '../measures/linear-complexity.ts';
import { readInput } from '../read/read.ts';
import { READING_FORMS, type ReadingForm } from '../read/reading.ts';
import { writeSettings } from '../settings/settings.ts';
import { InputError, quote } from '../text/input-error.ts';
import { MAX_CHECK_ORDER } from '../limits.ts';
import { counted } from '../text/notation.ts';
import { parseChoice } from '../text/parse-choice.ts';
import { readWholeNumber } from '../text/whole-number.ts';
import { LEAST_CHECKED_ORDER, nounOf } from './period.ts';
import { explainRejection } from './rejection.ts';
import { checkSize, type CheckOptions, type CheckReport, type Verdict } from './report.ts';
import { believe, type Outcome } from './weigh.ts';

function parseOptions({ format, n }: CheckOptions): { form?: ReadingForm; order?: number } {
  const form = format === undefined ? undefined : parseChoice(READING_FORMS, format, 'The format');
  const order = n === undefined ? undefined : Number(readWholeNumber(String(n)));
  if (order === undefined || (order >= LEAST_CHECKED_ORDER && order <= MAX_CHECK_ORDER))
    return { form, order };
  throw new InputError(
    `To check, n must be a whole number from ${LEAST_CHECKED_ORDER} to ${MAX_CHECK_ORDER}, not ${quote(String(n))}.`,
  );
}

function verdictOn(outcome: Outcome, remarks: string[], order?: number): Verdict {
  if ('refusal' in outcome) throw outcome.refusal;
  const { reading, symbols, period, candidate } = outcome;
  const { alphabet, values } = symbols;
  const how = [reading.description, candidate.place && `in ${candidate.place}`, ...remarks];
  const what = [counted(values.length, nounOf(alphabet)), period?.surplus];
  const read = {
    alphabet: alphabet.length,
    length: values.length,
    readAs: [how, what].map((parts) => parts.filter(Boolean).join(', ')).join(': '),
  };
  if (!period) {
    const { n, ...why } = explainRejection(symbols, order ?? reading.order);
    return { deBruijn: false, n, ...read, ...why };
  }
  const { n, values: bits } = period;
  if (alphabet.length > 2)
    return {
      deBruijn: true,
      n,
      ...read,
      discrepancy: NaN,
      linearComplexity: NaN,
      registers: [],
      classes: [],
      rules: [],
    };
  const { registers, classes, rules } = recognise(bits, n);
  return {
    deBruijn: true,
    n,
    ...read,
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
  const { account, outcomes } = believe(readInput(input, form), order);
  const remarks = account.remarks(new Set(outcomes.map(({ candidate }) => candidate)));
  const sequences = outcomes.map((outcome) =>
    verdictOn(outcome, outcomes.length > 1 ? [] : remarks, order),
  );
  const summary = sequences.find(({ deBruijn }) => !deBruijn) ?? sequences[0];
  const readAs =
    sequences.length > 1
      ? [counted(sequences.length, 'sequence'), ...remarks].join(', ')
      : summary.readAs;
  return { ...summary, readAs, sequences };
}
