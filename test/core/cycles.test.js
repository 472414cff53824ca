import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runLengths, stateBits } from '../../src/core/words/bits.ts';
import { shiftPeriod } from '../../src/core/words/counting.ts';
import {
  cycleName,
  identifyCycle,
  statesOfCycle,
  tabulateCycles,
} from '../../src/core/registers/cycles.ts';
import { plainText } from '../../src/core/text/notation.ts';
import { PRR } from '../../src/core/registers/named.ts';
import { anyBits, fixture, range } from '../support/helpers.js';
import * as literal from '../support/literal.js';

test('gives the cycles of Example 1', () => {
  const table = tabulateCycles(PRR.at(6));
  const cycles = range(0, table.count - 1).map((cycle) => ({
    name: plainText(cycleName(table, cycle)),
    representative: stateBits(table.representative[cycle], 6),
    period: table.period[cycle],
  }));
  expect(new Set(cycles)).toEqual(new Set(fixture('paper').cycles));
});

test('gives the states and run-length encodings of C2 in Example 1', () => {
  const { kind, word } = identifyCycle(PRR.at(6), '111010');
  const states = Array.from(statesOfCycle(PRR.at(6), tabulateCycles(PRR.at(6)), 9), (state) =>
    stateBits(state, 6),
  );
  expect([kind, word]).toEqual(['CCR', '00010']);
  expect(states.join(' ')).toBe(
    '000101 001011 010111 101110 011101 111010 110100 101000 010001 100010',
  );
  expect(states.map((state) => runLengths(state).join('')).join(' ')).toBe(
    '3111 2112 1113 1131 1311 3111 2112 1113 1131 1311',
  );
});

test.each(range(3, 14))('Z and Z* count the cycles at n = %i', (n) => {
  const table = tabulateCycles(PRR.at(n));
  expect(table.count).toBe(literal.countCycles(n, literal.prr));
  expect(table.groups[0].count).toBe(literal.words(n - 1).filter(literal.necklace).length);
  expect(PRR.at(n).shortCycles.count('PCR')).toBe(BigInt(table.groups[0].count));
  expect(PRR.at(n).shortCycles.count('CCR')).toBe(BigInt(table.count - table.groups[0].count));
});

test('counts exactly beyond 2^53', () => {
  // For a prime p there are (2^p − 2)/p + 2 necklaces and (2^p − 2)/2p + 1 co-necklaces.
  expect(PRR.at(128).shortCycles.count('PCR')).toBe((2n ** 127n - 2n) / 127n + 2n);
  expect(PRR.at(128).shortCycles.count('CCR')).toBe((2n ** 127n - 2n) / 254n + 1n);
  expect([3, 6, 9, 43].map(shiftPeriod)).toEqual([1n, 12n, 420n, 219060189739591200n]);
});

test('a cycle holds the state, starts at its least, and keeps its number of runs', () => {
  fc.assert(
    fc.property(fc.integer({ min: 3, max: 80 }).chain(anyBits), (state) => {
      const { period, representative } = identifyCycle(PRR.at(state.length), state);
      const states = [state];
      for (let at = state; (at = at.slice(1) + literal.prr(at)) !== state;) states.push(at);
      expect(period).toBe(states.length);
      expect(representative).toBe([...states].sort()[0]);
      expect(new Set(states.map((each) => runLengths(each).length)).size).toBe(1);
    }),
  );
});
