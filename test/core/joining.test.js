import { expect, test } from 'vitest';
import { stateBits } from '../../src/core/words/bits.ts';
import { isDeBruijn } from '../../src/core/words/windows.ts';
import { cycleName } from '../../src/core/registers/cycles.ts';
import { joinCycles } from '../../src/core/joining/run-rule.ts';
import { joinAtState } from '../../src/core/joining/joining.ts';
import { plainText } from '../../src/core/text/notation.ts';
import { familyOf, fixture, PAPER_RULES, range, settingsOf } from '../support/helpers.js';
import * as literal from '../support/literal.js';

test.each(fixture('paper').trees)('the tree of $rule at n = 6', (expected) => {
  const { cycles, tree } = joinCycles(settingsOf(expected));
  const name = (cycle) => plainText(cycleName(cycles, cycle));
  const edges = [...tree.child].map((child, join) => ({
    child: name(child),
    parent: name(tree.parent[join]),
    stateInChild: stateBits(tree.stateInChild[join], 6),
  }));
  expect(name(tree.root)).toBe(expected.root);
  expect(edges).toHaveLength(11);
  expect(new Set(edges)).toEqual(new Set(expected.edges));
});

const families = PAPER_RULES.flatMap((rule) => range(3, 9).map((n) => [rule, n]));

test.each(families)('%s at n = %i: the pairs are where the output leaves the PRR', (rule, n) => {
  for (const settings of familyOf(rule, n)) {
    const joining = joinCycles(settings);
    const departures = literal
      .windows(joining.bits.join(''), n + 1)
      .filter((window) => Number(window[n]) !== literal.prr(window.slice(0, n)))
      .map((window) => window.slice(0, n));
    const paired = literal.words(n).filter((_, state) => joinAtState(joining, state) >= 0);
    expect(paired).toEqual(departures.sort());
    expect(joining.isDeBruijn).toBe(true);
  }
});

test.each(families)('%s at n = %i: each join leaves one cycle fewer', (rule, n) => {
  for (const settings of familyOf(rule, n, n < 9 ? Infinity : 12)) {
    const { cycles, tree } = joinCycles(settings);
    const labels = new Set();
    const nextBit = (c) => literal.prr(c) ^ labels.has(c.slice(1));
    const counts = [...tree.stateInChild].map((state) => {
      labels.add(stateBits(state, n).slice(1));
      return literal.countCycles(n, nextBit);
    });
    expect(counts).toEqual(range(1, cycles.count - 1).reverse());
    expect(tree.parent.every((parent, join) => tree.joinOfCycle[parent] < join)).toBe(true);
  }
});

test('the checker accepts exactly the rotations of the 16 sequences of order 4', () => {
  const accepted = literal.words(16).filter((word) => isDeBruijn(Uint8Array.from(word), 4));
  expect(accepted).toHaveLength(16 * 16);
  expect(accepted.every((word) => literal.deBruijn(word, 4))).toBe(true);
  expect(isDeBruijn(Uint8Array.from('0001011'), 3)).toBe(false);
});
