/** What a task may send back besides its value. */

import type { Doubt } from '../core/check/choose.ts';
import { InputError } from '../core/text/input-error.ts';

/** Tells the page how far a task has got. A task that awaits it goes no faster than the page can follow. */
export type ReportProgress<Progress> = (progress: Progress) => Promise<void> | void;

/** Why a task's input cannot be used. It is an answer for the user, and no failure of the worker. */
export class Refusal extends InputError {
  /** If the input could mean several things: those that the user may choose from. */
  readonly choices?: Doubt['choices'];

  constructor(message: string, choices?: Doubt['choices']) {
    super(message);
    this.choices = choices;
  }
}

/** Errors lose their class on the way to the page, so a refusal travels as data. */
export type Reply<Value> = { value: Value } | { refusal: Pick<Refusal, 'message' | 'choices'> };
