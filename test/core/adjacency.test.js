import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countSpanningTrees } from '../../src/core/registers/adjacency.ts';
import { unusedAdjacencies } from '../../src/core/edits/unused-pairs.ts';
import { tabulateCycles } from '../../src/core/registers/cycles.ts';
import { feedbackFunction } from '../../src/core/export/feedback-function.ts';
import { joinCycles } from '../../src/core/joining/run-rule.ts';
import { PRR } from '../../src/core/registers/named.ts';
import { anySettings, range } from '../support/helpers.js';
import * as literal from '../support/literal.js';

test('counts the spanning trees', () => {
  // Computed by an independent program.
  const known = [2n, 12n, 384n, 576000n, 1100753141760n, 126348400886324133888000n];
  expect(range(3, 8).map((n) => countSpanningTrees(tabulateCycles(PRR.at(n))))).toEqual(known);
});

test('on the PRR, every pair is either swapped or shown as unused', () => {
  fc.assert(
    fc.property(anySettings(3, 10), (settings) => {
      const joining = joinCycles(settings);
      const unused = unusedAdjacencies(joining).reduce((sum, edge) => sum + edge.unused, 0);
      expect(unused + joining.tree.child.length).toBe(2 ** (settings.n - 1));
    }),
  );
});

test('the feedback function gives each next bit of the sequence', () => {
  fc.assert(
    fc.property(anySettings(3, 8), (settings) => {
      const joining = joinCycles(settings);
      const { terms, labels } = feedbackFunction(joining);
      const feedback = (cells) =>
        (terms.filter((term) => term.every((cell) => cells[cell] === '1')).length +
          labels.filter((label) => label === cells.slice(1)).length) %
        2;
      const windows = literal.windows(joining.bits.join(''), settings.n + 1);
      const next = windows.map((window) => feedback(window.slice(0, -1)));
      expect(next.join('')).toBe(windows.map((window) => window.at(-1)).join(''));
    }),
  );
});
