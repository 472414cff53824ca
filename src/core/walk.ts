import { stateValue, type Bits } from './bits.ts';
import type { Joining } from './joining.ts';

/** The register's run from a start state. After t steps its state is `read(t, n)`. */
export interface Walk {
  start: Bits;
  steps: number;
  /** The start's position in the sequence. */
  origin: number;
  read(from: number, length: number): Bits;
}

/** One whole period. */
export function walkRound({ bits, positionOf }: Joining, start: Bits): Walk {
  const origin = positionOf[stateValue(start)];
  const read = (from: number, length: number): Bits =>
    Array.from({ length }, (_, i) => bits[(origin + from + i) % bits.length]).join('');
  return { start, steps: bits.length, origin, read };
}
