import { transfer } from 'comlink';
import type { Settings } from '../core/settings/settings.ts';
import { InputError } from '../core/text/input-error.ts';
import { join, joinWithRings, stretch } from './pictures.ts';
import { Refusal, type Reply, type ReportProgress } from './protocol.ts';

const analysis = (): Promise<typeof import('./analysis.ts')> => import('./analysis.ts');
const formula = (): Promise<typeof import('./formula.ts')> => import('./formula.ts');
const exporting = (): Promise<typeof import('./exporting.ts')> => import('./exporting.ts');

/**
 * All that the page can ask of a worker. Each entry loads and returns a function `(input, report?)`.
 * Only what the first picture needs is in the worker's own script.
 */
const TASKS = {
  join: () => join,
  joinWithRings: () => joinWithRings,
  stretch: () => stretch,
  countTrees: async () => (await analysis()).countTrees,
  measure: async () => (await analysis()).measure,
  measureFamily: async () => (await analysis()).measureFamily,
  check: async () => (await analysis()).check,
  openTree: async () => (await Promise.all([analysis(), formula()]))[0].parseTreeJson,
  findFault: async () => (await formula()).findFault,
  diagnose: async () => (await formula()).diagnose,
  traceFormula: async () => (await formula()).traceFormula,
  survey: async () => (await import('./survey.ts')).survey,
  searchTree: async () => (await import('./tree-search.ts')).searchTree,
  lookUp: async () => (await import('./look-up.ts')).lookUp,
  cutLoop: async () => (await exporting()).cutLoop,
  inspectRegister: async () => (await exporting()).inspectRegister,
  trialOrders: async () => (await exporting()).trialOrders,
  listSymbols: async () => (await exporting()).listSymbols,
  previewFile: async () => (await exporting()).previewFile,
  writeFile: async () => (await exporting()).writeFile,
  code: async () => (await exporting()).code,
};

export type TaskName = keyof typeof TASKS;

type Task<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export type InputOf<Name extends TaskName> = Parameters<Task<Name>>[0];
export type ValueOf<Name extends TaskName> = Awaited<ReturnType<Task<Name>>>;
export type ProgressOf<Name extends TaskName> =
  Parameters<Task<Name>>[1] extends ReportProgress<infer Progress> ? Progress : never;

function buffersIn(value: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) return [value.buffer as ArrayBuffer];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(buffersIn) : [];
}

/** Whether settings with a formula are anywhere in a task's input. */
function hasFormula(input: unknown): boolean {
  if (typeof input !== 'object' || input === null) return false;
  return Boolean((input as Partial<Settings>).formula) || Object.values(input).some(hasFormula);
}

/** The worker's side of `runTask`, which has checked the types. */
export async function serveTask(
  name: TaskName,
  input: unknown,
  report: ReportProgress<unknown> = () => {},
): Promise<Reply<unknown>> {
  const task = (await TASKS[name]()) as (
    input: unknown,
    report: ReportProgress<unknown>,
  ) => unknown;
  if (hasFormula(input)) await formula();
  try {
    const value = await task(input, report);
    // Typed arrays are moved to the page rather than copied.
    return transfer({ value }, [...new Set(buffersIn(value))]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const choices = error instanceof Refusal ? error.choices : undefined;
    return { refusal: { message: error.message, choices } };
  }
}
