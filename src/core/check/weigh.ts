/** Decides which account of an input to believe. */

import { NOTHING_FOUND } from '../read/passage-readings.ts';
import type { Account, Candidate, Reading, Symbols } from '../read/reading.ts';
import { InputError } from '../text/input-error.ts';
import { MAX_SEQUENCES } from '../limits.ts';
import { formatCount } from '../text/notation.ts';
import { findPeriod, type Period } from './period.ts';

/** A candidate under the reading that is believed, or with the reason that none can be. */
export type Outcome = { candidate: Candidate } & (
  | { reading: Reading; symbols: Symbols; period?: Period }
  | { refusal: InputError; period?: undefined }
);

export interface Belief {
  account: Account;
  outcomes: Outcome[];
}

function tryCandidate(candidate: Candidate, order?: number): Outcome {
  let likeliest: Outcome | undefined;
  try {
    for (const reading of candidate.readings()) {
      let symbols: Symbols;
      try {
        symbols = reading.symbols();
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        if (!reading.isGuess) likeliest ??= { candidate, refusal: error };
        continue;
      }
      const period = findPeriod(symbols, reading.padding ?? 0, order ?? reading.order);
      const isExact =
        period && period.n > 2 && 2 * period.values.length > symbols.values.length - 16;
      if (reading.isLongShot ? isExact : period) return { candidate, reading, symbols, period };
      if (!reading.isGuess) likeliest ??= { candidate, reading, symbols };
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { candidate, refusal: error };
  }
  return likeliest ?? { candidate, refusal: new InputError(NOTHING_FOUND) };
}

/** The outcomes that count, or none if the account has shown itself wrong. */
function tryAccount({ candidates, standing }: Account, order?: number): Outcome[] {
  const outcomes: Outcome[] = [];
  let found = 0;
  for (const candidate of candidates) {
    const outcome = tryCandidate(candidate, order);
    // Among several, a piece this short is de Bruijn too easily to mean anything.
    if (outcome.period && (standing !== 'possible' || outcome.period.values.length >= 8)) found++;
    else if (
      standing === 'guess' ||
      (standing === 'possible' && outcomes.length >= 8 * (found + 1))
    )
      return [];
    if (outcomes.push(outcome) <= MAX_SEQUENCES) continue;
    throw new InputError(
      `This holds more than ${formatCount(MAX_SEQUENCES)} sequences. Check a part of it at a time.`,
    );
  }
  if (found === 0 && standing === 'possible') return [];
  const counting = outcomes.filter(({ candidate, period }) => period ?? !candidate.isIncidental);
  return counting.length > 0 ? counting : outcomes;
}

/** A random string of L bits is de Bruijn with a chance of 2^(−L/2). */
function isBeyondChance(outcomes: Outcome[]): boolean {
  const lengths = outcomes.flatMap(({ period }) => period?.values.length ?? []);
  const evidence = lengths.reduce(
    (sum, length) => sum + length / 2 - Math.log2(outcomes.length),
    0,
  );
  return evidence >= 6 || (2 * lengths.length > outcomes.length && lengths.length >= 2);
}

const repeats = (outcome: Outcome): boolean =>
  'symbols' in outcome && outcome.symbols.values.length >= 2 * outcome.period!.values.length;

export function believe(accounts: Iterable<Account>, order?: number): Belief {
  let repeating: Belief | undefined;
  let possible: Belief | undefined;
  let plain: Belief | undefined;
  for (const account of accounts) {
    const outcomes = tryAccount(account, order);
    const belief = { account, outcomes };
    if (outcomes.length === 0) continue;
    if (outcomes.every(({ period }) => period)) {
      // The same sequence on two lines is two sequences, rather than two periods of one.
      if (outcomes.length > 1 || !repeats(outcomes[0]))
        return outcomes.length === 1 && repeating ? repeating : belief;
      repeating ??= belief;
    } else if (account.standing === 'plain') plain ??= belief;
    else if (isBeyondChance(outcomes)) possible ??= belief;
  }
  if (repeating) return repeating;
  const hasSupport =
    plain?.outcomes.some(({ period }) => period) &&
    plain.outcomes.length >= (possible?.outcomes.length ?? 0);
  const belief = possible && !hasSupport ? possible : plain!;
  if (belief.account.doubt) throw new InputError(belief.account.doubt);
  return belief;
}
