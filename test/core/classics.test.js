import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stateBits } from '../../src/core/words/bits.ts';
import { checkInput } from '../../src/core/check/check.ts';
import { openSource } from '../../src/core/generate/open-source.ts';
import { takeBits } from '../../src/core/generate/source.ts';
import { joinCycles } from '../../src/core/joining/run-rule.ts';
import { countCycles } from '../../src/core/registers/feedback.ts';
import { RULES } from '../../src/core/rules/catalogue.ts';
import { explain, nextBit } from '../../src/core/rules/rule.ts';
import { ruleOf } from '../../src/core/settings/settings.ts';
import { anyBits, fixture, range, settingsOf, sha256 } from '../support/helpers.js';
import { CLASSICS } from '../support/literal-classics.js';
import * as literal from '../support/literal.js';

const bitsOf = (rule, n) => joinCycles(settingsOf({ n, rule })).bits.join('');

test.each(fixture('classics').whole)('$rule at n = $n: digest, measures and recognition', (row) => {
  const { rule, n, discrepancy, linearComplexity } = row;
  const bits = bitsOf(rule, n);
  expect(sha256(bits)).toBe(row.sha256);
  const report = checkInput(bits.slice(9) + bits.slice(0, 9));
  expect(report).toMatchObject({ deBruijn: true, n, discrepancy, linearComplexity });
  expect(report.rules).toContainEqual({ n, rule });
});

test.each(range(3, 12))(
  'prefer-same and prefer-opposite are the greedy sequences at n = %i',
  (n) => {
    const seed = `${'10'.repeat(n).slice(1 - n)}1`;
    const same = literal.greedy(seed, (bits) => [bits.at(-1), literal.not(bits.at(-1))]);
    expect(bitsOf('prefer-same', n)).toBe(literal.fromZeros(same.slice(n - 1), n));

    // The window of ones would never be reached, so it is taken at the first chance.
    const opposite = literal.greedy('0'.repeat(n), (bits) =>
      bits.endsWith('1'.repeat(n - 1)) ? ['1', '0'] : [literal.not(bits.at(-1)), bits.at(-1)],
    );
    expect(bitsOf('prefer-opposite', n)).toBe(literal.fromZeros(opposite.slice(n - 1), n));
  },
);

test.each(Object.entries(CLASSICS))(
  '%s follows its definition at large n, and shows its working',
  (id, [register, swaps]) => {
    const repetitive = (n) =>
      fc
        .tuple(fc.integer({ min: 1, max: 8 }).chain(anyBits), anyBits(3))
        .map(([unit, end]) => unit.repeat(n).slice(0, n - 3) + end);
    const starts = fc
      .integer({ min: 4, max: 48 })
      .chain((n) => fc.oneof(anyBits(n), repetitive(n)));
    fc.assert(
      fc.property(starts, (start) => {
        const rule = ruleOf(settingsOf({ n: start.length, rule: id }));
        for (let state = start, i = 0; i < 30; i++) {
          const u = state.slice(1);
          const working = explain(rule, u);
          expect([working.isSwapped, working.lines.length > 0]).toEqual([swaps(u), true]);
          expect(nextBit(rule, state)).toBe(register(state) ^ working.isSwapped);
          state = u + nextBit(rule, state);
        }
      }),
      { numRuns: 40 },
    );
  },
);

test.each(RULES.filter(({ register }) => register))(
  '$id swaps the pairs of a spanning tree, to n = 11',
  ({ id, register }) => {
    const plain = CLASSICS[id]?.[0] ?? literal.prr;
    for (const n of range(3, 11)) {
      const settings = settingsOf({ n, rule: id });
      const { cycles, tree, bits } = joinCycles(settings);
      const count = literal.countCycles(n, plain);
      const labels = [...tree.stateInChild].map((state) => stateBits(state, n).slice(1));
      expect([cycles.count, labels.length]).toEqual([count, count - 1]);
      expect(countCycles(register.at(n))).toBe(BigInt(count));
      expect([...labels].sort()).toEqual(
        literal.words(n - 1).filter((u) => ruleOf(settings).swaps(u)),
      );
      expect(new Set([tree.root, ...tree.child]).size).toBe(count);
      expect(tree.parent.every((parent, join) => tree.joinOfCycle[parent] < join)).toBe(true);
      expect(literal.deBruijn(bits.join(''), n)).toBe(true);
    }
  },
);

test.each(fixture('min-discrepancy').cases)(
  'min-discrepancy at n = $n',
  ({ n, bits, sha256: digest }) => {
    const made = bitsOf('min-discrepancy', n);
    expect(bits ? made : sha256(made)).toBe(bits ?? digest);
    expect(checkInput(made).rules).toContainEqual({ n, rule: 'min-discrepancy' });
  },
);

test.each(range(3, 24))('min-discrepancy has discrepancy n at n = %i', (n) => {
  const rule = ruleOf(settingsOf({ n, rule: 'min-discrepancy' }));
  const bits = takeBits(openSource(rule, '0'.repeat(n)), 2 ** n);
  const seen = new Uint8Array(2 ** n);
  let [balance, least, most, window] = [0, 0, 0, 0];
  for (let i = 0; i < bits.length; i++) {
    balance += 2 * bits[i] - 1;
    least = Math.min(least, balance);
    most = Math.max(most, balance);
    seen[window] = 1;
    window = (2 * window + bits[(i + n) % bits.length]) % 2 ** n;
  }
  expect([most - least, seen.includes(0)]).toEqual([n, false]);
});
