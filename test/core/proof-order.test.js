import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  cyclesInLine,
  proofOrderOf,
  whyParentIsFirst,
} from '../../src/core/joining/proof-order.ts';
import { joinCycles } from '../../src/core/joining/run-rule.ts';
import { parseSettings } from '../../src/core/settings/settings.ts';
import { plainText } from '../../src/core/text/notation.ts';
import { anySettings, PAPER_RULES, settingsOf } from '../support/helpers.js';

const onAnyRegister = fc
  .record({
    n: fc.integer({ min: 3, max: 9 }).map(String),
    register: fc.constantFrom('prr', 'pcr', 'ccr', 'psr', 'c0+c1*c2'),
  })
  .map((written) => parseSettings({ ...written, rule: 'jansen' }));

test('the line holds every cycle once, each parent before its child, and the comparison given is true', () => {
  fc.assert(
    fc.property(
      fc.oneof(anySettings(3, 10, [...PAPER_RULES, 'psi', 'upsilon']), onAnyRegister),
      (settings) => {
        const joining = joinCycles(settings);
        const line = cyclesInLine(joining);
        const { child, parent } = joining.tree;
        expect([line.length, new Set(line).size]).toEqual([
          joining.cycles.count,
          joining.cycles.count,
        ]);
        child.forEach((cycle, join) => {
          expect(line.indexOf(parent[join])).toBeLessThan(line.indexOf(cycle));
          const [less, more] = whyParentIsFirst(joining, join).match(/`[01]+`/g) ?? ['0', '1'];
          expect(less < more).toBe(true);
        });
      },
    ),
    { numRuns: 200 },
  );
});

test('Figure 1 has each kind of reason', () => {
  const joining = joinCycles(settingsOf({ rule: 'upsilon2', k: 0 }));
  expect([0, 1, 2].map((join) => plainText(whyParentIsFirst(joining, join)))).toEqual([
    'P8 comes before C1: the cycle of ones is the first of all.',
    'C1 comes before P7: a CCR cycle is followed by its PCR children.',
    'P7 comes before C2: P7 is in the group that follows C1, and the least state of C1, 000001, is less than that of C2, 000101.',
  ]);
});

test.each(['granddaddy', 'huang', 'random', 'prefer-same'])('%s has no such line', (rule) => {
  expect(proofOrderOf(settingsOf({ rule }))).toBeUndefined();
});
