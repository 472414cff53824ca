import { transfer } from 'comlink';
import { InputError } from '../core/text/input-error.ts';
import { Refusal, type Reply, type ReportProgress } from './protocol.ts';

/** The worker's side of `runTask`. The types are loose here because `runTask` has already checked them. */
export type Serve = (
  name: string,
  input: unknown,
  report?: ReportProgress<unknown>,
) => Promise<Reply<unknown>>;

type AnyTask = (input: never, report: ReportProgress<unknown>) => unknown;

function buffersIn(value: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) return [value.buffer as ArrayBuffer];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(buffersIn) : [];
}

export function serving(tasks: Record<string, AnyTask>): Serve {
  return async (name, input, report = () => {}) => {
    try {
      const value = await tasks[name](input as never, report);
      // Typed arrays are moved to the page rather than copied.
      return transfer({ value }, [...new Set(buffersIn(value))]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const choices = error instanceof Refusal ? error.choices : undefined;
      return { refusal: { message: error.message, choices } };
    }
  };
}
