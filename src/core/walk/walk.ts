import type { Settings } from '../settings/settings.ts';
import { stateValue, type Bits } from '../words/bits.ts';
import type { Joining } from '../joining/joining.ts';

/** What is known of a start state from the way that it was reached. */
export interface Arrival {
  position?: bigint;
  /** The states from which bridges were crossed on the way. */
  crossed?: Bits[];
}

/** The register's run from a start state. After t steps its state is `read(t, n)`. */
export interface Walk {
  settings: Settings;
  start: Bits;
  steps: number;
  read(from: number, length: number): Bits;
  /** Present if the whole period is known. `origin` is the start state's position in it. */
  period?: { joining: Joining; origin: number };
  arrival?: Arrival;
}

/** A walk round one whole period. */
export function walkRound(joining: Joining, start: Bits): Walk {
  const { bits, positionOf, settings } = joining;
  const origin = positionOf[stateValue(start)];
  const read = (from: number, length: number): Bits =>
    Array.from({ length }, (_, i) => bits[(origin + from + i) % bits.length]).join('');
  return { settings, start, steps: bits.length, read, period: { joining, origin } };
}

/** A walk along these bits. It ends at the last state whose next bit is among them. */
export function walkAlong(settings: Settings, bits: Bits, arrival?: Arrival): Walk {
  const read = (from: number, length: number): Bits => bits.slice(from, from + length);
  return {
    settings,
    start: read(0, settings.n),
    steps: bits.length - settings.n - 1,
    read,
    arrival,
  };
}

/** The position in the period after some steps, if it is known. */
export function positionAfter(
  { period, arrival, settings }: Walk,
  step: number,
): bigint | undefined {
  const origin = period ? BigInt(period.origin) : arrival?.position;
  return origin === undefined ? undefined : BigInt.asUintN(settings.n, origin + BigInt(step));
}

/** The state that a walk round the whole period has reached. */
export function stateAfterSteps(
  { joining: { stateAt }, origin }: { joining: Joining; origin: number },
  steps: number,
): number {
  return stateAt[(origin + steps) % stateAt.length];
}
