import { CCR } from '../../registers/named.ts';
import { allZeros, complement, type Bits } from '../../words/bits.ts';
import { FIRST_BIT, rotate, topBits, twist } from '../../words/packed.ts';
import { prefixMatcher } from '../../words/prefix-matcher.ts';
import type { LabelTest, QuickTest } from '../label-test.ts';
import { NO_PARAMETER } from '../parameters/none.ts';
import type { RuleDefinition } from '../rule.ts';

/**
 * How much d changes when the first bit of a state is complemented, for the state at this place in a CCR cycle. `terms`
 * below defines d. Complementing the bit affects only two pairs of neighbouring bits, and all states of a cycle have the same d.
 */
function changeAt(cycle: Bits, place: number, n: number): number {
  return (
    (cycle[place] === cycle[place + 1] ? 1 : -1) + (cycle[place] === cycle[place + n - 1] ? -1 : 1)
  );
}

const EFFECTS: Record<number, string> = { [-2]: 'lowers d', 0: 'keeps d', 2: 'raises d' };

const test: LabelTest = (u, show) => {
  const g = `0${u}`;
  const n = g.length;
  const change = changeAt(g, 0, n);
  const isBarred = change > 0 || !u.includes('0');
  show?.('u', u, u.includes('0') ? 'gives g = 0 u' : 'is all ones, which is ruled out');
  show?.(
    'g',
    g,
    `has a conjugate that ${EFFECTS[change]}${change > 0 ? ', which is ruled out' : ''}`,
  );
  if (isBarred) return false;

  const cycle = g + complement(g) + g;
  // Matching once against u keeps the 2n comparisons of labels within O(n) in all.
  const nextMatch = prefixMatcher(cycle.slice(1), u.length);
  for (let place = 1; place < 2 * n; place++) {
    const theirs = changeAt(cycle, place, n);
    const isGreater = u[nextMatch()] === '0';
    if (theirs > change || (theirs === change && !isGreater)) continue;
    show?.(
      'w',
      cycle.slice(place, place + n),
      `is in the same cycle and beats g: its conjugate ${EFFECTS[theirs]}${theirs === change ? ' too, and its label is greater' : ''}`,
    );
    return false;
  }
  show?.('g', g, 'and no other state of its cycle beats it');
  return true;
};

/**
 * Complementing lowers d at a place whose bit differs from both its neighbours round the cycle, and keeps d where the bit
 * differs from just one. The states at all such places are compared with g at once, with one bit of `tied` for
 * each. Of a state and its complement, only the one whose label starts with 1 can beat g.
 */
function quick(n: number): QuickTest {
  return (u) => {
    if (u >= 0) return false;
    const g = u >>> 1;
    const first = twist(g, 1, n);
    const differsFromNext = g ^ first;
    const differsFromLast = rotate(differsFromNext, n - 1, n);
    const lowering = differsFromNext & differsFromLast;
    if (lowering > 0 || u === topBits(n - 1)) return false;
    let tied = (lowering || differsFromNext ^ differsFromLast) & ~FIRST_BIT;
    for (let place = 2; place < n && tied !== 0; place++) {
      const theirs = ~(twist(g, place, n) ^ first);
      const own = theirs >> 31;
      if ((tied & theirs & ~own) !== 0) return false;
      tied &= ~(theirs ^ own);
    }
    return true;
  };
}

export const huang: RuleDefinition = {
  id: 'huang',
  symbol: 'Huang',
  gist: 'keeps zeros and ones in close balance',
  credit: 'Huang (1990)',
  register: CCR,
  parameter: NO_PARAMETER,
  cases: [
    'u is not all ones, complementing the first bit of g = 0 u does not raise d, and no state of g’s cycle beats g',
  ],
  terms: [
    'To find d of a state, append the complement of its first bit, and count the pairs of neighbouring bits that differ. A state’s conjugate has its first bit complemented.',
    'w beats g if w’s conjugate has a lower d than g’s conjugate. In a tie, the greater label wins.',
  ],
  rootState: allZeros,
  test: () => test,
  quick,
};
