/** The statements about the plain register: Lemmas 1, 2 and 4, Equation 6 and Example 1. */

import { cycleName, tabulateCycles } from '../registers/cycles.ts';
import { plainSuccessor } from '../registers/feedback.ts';
import { counted, formatCount, plainText, type Notation } from '../text/notation.ts';
import { runLengths, stateBits } from '../words/bits.ts';
import { totient } from '../words/counting.ts';
import { fails, holds, type Check } from './finding.ts';

const written = (state: number, n: number): Notation => `\`${stateBits(state, n)}\``;
const endsAgree = (state: number, n: number): boolean => state >> (n - 1) === (state & 1);
const runsIn = (state: number, n: number): number => runLengths(stateBits(state, n)).length;

/** A state of the PCR of order n − 1 is back after n − 1 ticks, and one of the CCR has become its complement. */
export const checkKinds: Check = ({ register }, n) => {
  const successor = plainSuccessor(register.at(n));
  const allOnes = 2 ** n - 1;
  let returned = 0;
  for (let state = 0; state <= allOnes; state++) {
    let later = state;
    for (let tick = 1; tick < n; tick++) later = successor(later);
    if (later !== (endsAgree(state, n) ? state : state ^ allOnes))
      return fails(`${n - 1} ticks turn ${written(state, n)} into ${written(later, n)}.`);
    if (later === state) returned++;
  }
  return holds(
    `${n - 1} ticks bring back the ${formatCount(returned)} states whose ends agree, and complement the rest.`,
  );
};

/** Equation 6 as printed, for words of m bits: Z and Z*. */
function totientCounts(m: number): number[] {
  let [all, odd] = [0, 0];
  for (let d = 1; d <= m; d++) {
    const term = m % d === 0 ? totient(d) * 2 ** (m / d) : 0;
    all += term;
    odd += term * (d % 2);
  }
  return [all / m, odd / (2 * m)];
}

export const checkCycleCount: Check = ({ register }, n) => {
  const { count, representative } = tabulateCycles(register.at(n));
  const pcr = representative.filter((state) => endsAgree(state, n)).length;
  const [z, zStar] = totientCounts(n - 1);
  const found = `running the register finds ${formatCount(pcr)} and ${formatCount(count - pcr)}`;
  return pcr === z && count - pcr === zStar
    ? holds(`${found}, as the formulas say.`)
    : fails(`${found}, but the formulas say ${formatCount(z)} and ${formatCount(zStar)}.`);
};

export const checkRuns: Check = ({ register }, n) => {
  const { count, representative, cycleOfState } = tabulateCycles(register.at(n));
  const runs = representative.map((state) => runsIn(state, n));
  const odd = cycleOfState.findIndex((cycle, state) => runsIn(state, n) !== runs[cycle]);
  if (odd < 0) return holds(`that is so in each of the ${counted(count, 'cycle')}.`);
  const least = representative[cycleOfState[odd]];
  return fails(
    `${written(least, n)} has ${counted(runsIn(least, n), 'run')}, but ${written(odd, n)} in its cycle has ${runsIn(odd, n)}.`,
  );
};

/** Example 1 as printed: each cycle's name and least state, and the states of C₂. */
const PRINTED_CYCLES =
  'P1 000000, P2 000010, P3 000110, P4 001010, P5 001110, P6 010110, P7 011110, P8 111111, ' +
  'C1 000001, C2 000101, C3 001001, C4 010101';
const PRINTED_C2 = '000101 001011 010111 101110 011101 111010 110100 101000 010001 100010';

export const checkExample: Check = ({ register }, n) => {
  const feedback = register.at(n);
  const cycles = tabulateCycles(feedback);
  const found = Array.from(
    cycles.representative,
    (state, cycle) => `${plainText(cycleName(cycles, cycle))} ${stateBits(state, n)}`,
  ).join(', ');
  if (found !== PRINTED_CYCLES) return fails(`the cycles are ${found}.`);
  const successor = plainSuccessor(feedback);
  const states = PRINTED_C2.split(' ').map((state) => parseInt(state, 2));
  const odd = states.find((state, i) => successor(state) !== states[(i + 1) % states.length]);
  return odd === undefined
    ? holds(
        `the ${cycles.count} least states and the ${states.length} states of C_{2} are as printed.`,
      )
    : fails(`${written(odd, n)} leads to ${written(successor(odd), n)}.`);
};

/** The lemma needs a nonsingular register. This does not assume one, so it follows each state until a repeat. */
function leastReached(successor: (state: number) => number, start: number): number {
  const seen = new Set<number>();
  for (let state = start; !seen.has(state); state = successor(state)) {
    if (state < start) return leastReached(successor, state);
    seen.add(state);
  }
  return start;
}

export const checkCompanions: Check = ({ register }, n) => {
  const successor = plainSuccessor(register.at(n));
  let tried = 0;
  for (let state = 1; state < 2 ** n; state++) {
    if (leastReached(successor, state) < state) continue;
    if (leastReached(successor, state ^ 1) >= state)
      return fails(`${written(state ^ 1, n)} leads to no state less than ${written(state, n)}.`);
    tried++;
  }
  return holds(`that is so for all ${formatCount(tried)} such cycles of the PRR.`);
};
