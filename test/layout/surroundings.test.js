import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openSource } from '../../src/core/generate/open-source.ts';
import { takeBits } from '../../src/core/generate/source.ts';
import { joinCycles } from '../../src/core/joining/run-rule.ts';
import { bridgesOf, crossedBy, ringThrough } from '../../src/core/walk/surroundings.ts';
import { treeRecord } from '../../src/core/tree-files/records.ts';
import { walkAlong } from '../../src/core/walk/walk.ts';
import { parseSettings, ruleOf } from '../../src/core/settings/settings.ts';
import { layOutSurroundings } from '../../src/layout/surroundings-layout.ts';
import { gap } from '../support/crossings.js';
import { anyBits } from '../support/helpers.js';
import { words } from '../support/literal.js';

const WRITTEN = [
  ...['psi2', 'upsilon', 'granddaddy', 'huang', 'prefer-same'].map((rule) => ({ rule })),
  { rule: 'jansen', register: 'csr' },
];

test.each(WRITTEN)('%o: the bridges round every ring make up the whole tree', (written) => {
  const settings = parseSettings({ ...written, n: '8' });
  const rule = ruleOf(settings);
  const rings = new Map(
    words(8)
      .map((state) => ringThrough(rule.feedback, state))
      .map((ring) => [ring.key, ring]),
  );
  const ends = [...rings.values()].flatMap((ring) =>
    bridgesOf(rule, ring).map(({ from, to, ring: other }) => {
      expect(other.states[to].slice(1)).toBe(ring.states[from].slice(1));
      return ring.states[from];
    }),
  );
  const labels = treeRecord(joinCycles(settings)).joins.map(({ label }) => label);
  expect(ends.sort()).toEqual(labels.flatMap((u) => [`0${u}`, `1${u}`]).sort());
});

test.each(WRITTEN)('%o: along a walk, rings stay apart and in the pane', (written) => {
  for (const n of [21, 64, 128]) {
    const settings = parseSettings({ ...written, n: String(n) });
    const rule = ruleOf(settings);
    for (const start of ['0'.repeat(n), ...fc.sample(anyBits(n), { seed: n, numRuns: 1 })]) {
      const walk = walkAlong(settings, takeBits(openSource(rule, start), 1500).join(''));
      const crossedAt = crossedBy(walk);
      for (const step of [0, 1, 2, 70, 300, 777, 1300]) {
        const ring = ringThrough(rule.feedback, walk.read(step, n));
        const bridges = bridgesOf(rule, ring);
        const behind = crossedAt(step)
          .slice(-4)
          .reverse()
          .map((state) => ({ ring: ringThrough(rule.feedback, state), exit: 0 }));
        if (behind.length > 0)
          expect(bridges.map((bridge) => bridge.ring.key)).toContain(behind[0].ring.key);
        for (const pane of [
          { width: 858, height: 440 },
          { width: 360, height: 280 },
        ]) {
          const discs = [...layOutSurroundings({ ring, bridges, behind }, pane).values()];
          const faults = discs.filter(
            (disc, i) =>
              Math.abs(disc.x) + disc.radius > pane.width / 2 ||
              Math.abs(disc.y) + disc.radius > pane.height / 2 ||
              discs.slice(0, i).some((other) => gap(disc, other) < disc.radius + other.radius),
          );
          expect(faults, `n = ${n} from ${start}, step ${step}`).toEqual([]);
        }
      }
    }
  }
});
