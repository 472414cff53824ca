/** The tasks that count, measure and check. */
import { checkInput } from '../core/check/check.ts';
import { Doubt } from '../core/check/choose.ts';
import { checkSize, type CheckOptions, type CheckReport } from '../core/check/report.ts';
import { countSpanningTrees } from '../core/registers/adjacency.ts';
import { tabulateCycles } from '../core/registers/cycles.ts';
import { feedbackOf, type Settings } from '../core/settings/settings.ts';
import { InputError } from '../core/text/input-error.ts';
import { Refusal } from './protocol.ts';

export { measure } from '../core/measures/measure.ts';

export function countTrees(settings: Settings): bigint {
  return countSpanningTrees(tabulateCycles(feedbackOf(settings)));
}

export async function check({
  input,
  choice,
  ...options
}: CheckOptions & { input: string | File; choice?: number }): Promise<CheckReport> {
  try {
    if (typeof input === 'string') return checkInput(input, options, choice);
    checkSize(input.size);
    return checkInput(new Uint8Array(await input.arrayBuffer()), options, choice);
  } catch (error) {
    if (error instanceof Doubt) throw new Refusal(error.reason, error.choices);
    if (!(error instanceof DOMException)) throw error;
    throw new InputError(
      'The file could not be read. If it is a folder, or has moved or changed, choose a file again.',
    );
  }
}
