/** What a task may send back besides its value. */

import type { Doubt } from '../core/check/choose.ts';
import { InputError } from '../core/text/input-error.ts';

/** Tells the page how far a task has got. A task that awaits it goes no faster than the page can follow. */
export type ReportProgress<Progress> = (progress: Progress) => Promise<void> | void;

/** Says why a task's input cannot be used. This is a message for the user, not a failure of the worker. */
export class Refusal extends InputError {
  /** If the input is ambiguous, the candidates that the user may choose from. */
  readonly choices?: Doubt['choices'];

  constructor(message: string, choices?: Doubt['choices']) {
    super(message);
    this.choices = choices;
  }
}

/** An error loses its class when it is posted to the page, so a refusal is sent as plain data. */
export type Reply<Value> = { value: Value } | { refusal: Pick<Refusal, 'message' | 'choices'> };

/** The tasks that the tree and the walk need. The first worker has only these. */
export const FIRST_TASKS = ['join', 'stretch'] as const;
