import { describe, expect, test } from 'vitest';
import { checkInput } from '../../src/core/check/check.ts';
import { describeFindings } from '../../src/core/check/describe.ts';
import { joinCycles } from '../../src/core/joining/run-rule.ts';
import { RULES } from '../../src/core/rules/catalogue.ts';
import { parseSettings } from '../../src/core/settings/settings.ts';
import { greedyStep } from '../../src/core/walk/greedy-step.ts';
import { walkAlong, walkRound } from '../../src/core/walk/walk.ts';
import { range, settingsOf } from '../support/helpers.js';
import { greedy, not } from '../support/literal.js';

/** By id: the first window, and the bit that is tried first after the bits so far. */
const ALGORITHMS = {
  granddaddy: (n) => ['1'.repeat(n), () => '0'],
  'prefer-one': (n) => ['0'.repeat(n), () => '1'],
  'prefer-same': (n) => [`${'10'.repeat(n).slice(1 - n)}1`, (bits) => bits.at(-1)],
  'prefer-opposite': (n) => [
    '0'.repeat(n),
    (bits) => (bits.endsWith(`0${'1'.repeat(n - 1)}`) ? '1' : not(bits.at(-1))),
  ],
};

/** Runs the algorithm, and gives for each state what happened there, as found by searching the bits so far. */
function diaryOf(rule, n) {
  const [start, first] = ALGORITHMS[rule](n);
  const bits = greedy(start, (soFar) => [first(soFar), not(first(soFar))]);
  const positionOf = (index) => (index - bits.indexOf('0'.repeat(n)) + 2 ** n) % 2 ** n;
  const entries = range(n, bits.length).map((length) => {
    const soFar = bits.slice(0, length);
    const window = soFar.slice(1 - n) + first(soFar);
    const index = soFar.indexOf(window);
    const outcome =
      length === bits.length
        ? 'closes'
        : index < 0
          ? 'new'
          : window === soFar.slice(-n)
            ? 'current'
            : 'used';
    const usedAt = index < 0 ? undefined : positionOf(index);
    const tried = Number(first(soFar));
    return [soFar.slice(-n), { start, startAt: positionOf(0), tried, window, outcome, usedAt }];
  });
  return { bits, diary: new Map(entries) };
}

test('the greedy rules are these, and no other rule is read greedily', () => {
  expect(RULES.filter((rule) => rule.greedy).map(({ id }) => id)).toEqual(Object.keys(ALGORITHMS));
  const walk = walkRound(joinCycles(settingsOf({ n: 5, rule: 'grandmama' })), '00000');
  expect(greedyStep(walk, 3)).toBeUndefined();
});

describe.each(Object.keys(ALGORITHMS))('the walk of %s tells what the algorithm does', (rule) => {
  test.each(range(3, 10))('at n = %i, at every step, from any start', (n) => {
    const { diary } = diaryOf(rule, n);
    expect(diary.size).toBe(2 ** n);
    const joining = joinCycles(settingsOf({ n, rule }));
    for (const start of ['0'.repeat(n), '1'.repeat(n), '110'.repeat(n).slice(0, n)]) {
      const walk = walkRound(joining, start);
      const steps = range(0, walk.steps);
      expect(steps.map((step) => greedyStep(walk, step))).toEqual(
        steps.map((step) => diary.get(walk.read(step, n))),
      );
    }
  });

  test('and gives no position without the whole period', () => {
    const n = 7;
    const { bits, diary } = diaryOf(rule, n);
    const walk = walkAlong(settingsOf({ n, rule }), bits.slice(50, 2 ** n) + bits);
    for (const step of range(0, walk.steps))
      expect(greedyStep(walk, step)).toEqual({
        ...diary.get(walk.read(step, n)),
        startAt: undefined,
        usedAt: undefined,
      });
  });
});

test.each(range(3, 13))('prefer-one is the greedy sequence from its first bit at n = %i', (n) => {
  const bits = greedy('0'.repeat(n), () => ['1', '0']).slice(0, 2 ** n);
  expect(joinCycles(settingsOf({ n, rule: 'prefer-one' })).bits.join('')).toBe(bits);
  const report = checkInput(bits);
  expect(report.rules).toContainEqual({ n, rule: 'prefer-one' });
  expect(report.complemented).toContainEqual({ n, rule: 'granddaddy' });
});

test.each(['prefer-zero', 'Prefer zero', 'ford', 'Ford’s', "Ford's"])(
  '%s is granddaddy',
  (rule) => {
    expect(parseSettings({ n: '4', rule }).rule).toBe('granddaddy');
  },
);

test('the checker gives the other names of the sequence that prefers zero, and of no other', () => {
  const namesOf = (bits) => new Map(describeFindings(checkInput(bits))).get('Also called');
  expect(namesOf(greedy('11111', () => ['0', '1']))).toBe('prefer-zero, or Ford’s');
  expect(namesOf(greedy('00000', () => ['1', '0']))).toBeUndefined();
});
