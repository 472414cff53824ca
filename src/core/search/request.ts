import { MAX_SEARCH_ORDER } from '../limits.ts';
import { InputError, quote } from '../text/input-error.ts';
import { parseChoice } from '../text/parse-choice.ts';
import { readCount, readWholeNumber } from '../text/whole-number.ts';
import { GOAL_NAMES, type Goal } from './goals.ts';

export interface SearchRequest {
  goal: Goal;
  seed: bigint;
  /** How long it may go on. One of the two is Infinity. */
  steps: number;
  seconds: number;
}

/** A request as a person writes it. What is left out takes its default. */
export interface WrittenSearch {
  minimize?: string;
  seed?: string;
  steps?: string;
  seconds?: string;
}

export const DEFAULT_SEARCH_SECONDS = 10;

function parseSeed(text: string): bigint {
  const seed = readWholeNumber(text);
  if (seed !== undefined) return seed;
  throw new InputError(`The seed must be a whole number from 0, not ${quote(text)}.`);
}

function parseSteps(text: string): number {
  const steps = Number(readCount(text));
  if (steps <= 2 ** 52) return steps;
  throw new InputError(`The steps must be a whole number from 0 to 2^52, not ${quote(text)}.`);
}

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && seconds < Infinity) return seconds;
  throw new InputError(
    `The seconds must be a number above 0, such as 10 or 0.5, not ${quote(text)}.`,
  );
}

export function parseSearch(
  { minimize, seed = '0', steps, seconds }: WrittenSearch,
  n: number,
): SearchRequest {
  if (n > MAX_SEARCH_ORDER)
    throw new InputError(
      `The search works up to n = ${MAX_SEARCH_ORDER}, not n = ${n}. Lower n. For the least discrepancy at any n, use the rule min-discrepancy.`,
    );
  if (minimize === undefined)
    throw new InputError('Say what to minimize: discrepancy or autocorrelation.');
  if (steps !== undefined && seconds !== undefined)
    throw new InputError('Give a number of steps or of seconds, not both.');
  return {
    goal: parseChoice(GOAL_NAMES, minimize, 'What to minimize'),
    seed: parseSeed(seed),
    ...(steps === undefined
      ? { steps: Infinity, seconds: parseSeconds(seconds ?? String(DEFAULT_SEARCH_SECONDS)) }
      : { steps: parseSteps(steps), seconds: Infinity }),
  };
}
