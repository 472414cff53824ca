import fc from 'fast-check';
import { expect, test } from 'vitest';
import { labelsOf } from '../../src/core/joining/joining.ts';
import { joinCycles } from '../../src/core/joining/run-rule.ts';
import { MAX_CYCLES_IN_LINE, PROOF_ORDERS } from '../../src/core/limits.ts';
import { conclusionOf, explainJoin, lineUp } from '../../src/core/proof/line.ts';
import { builtInRanking, paperRankOf } from '../../src/core/proof/paper-ranking.ts';
import { holdingThroughout, proveAt, rankingOf } from '../../src/core/proof/prove.ts';
import { namedRanking, RANK_NAMES } from '../../src/core/proof/ranks.ts';
import { parseSettings } from '../../src/core/settings/settings.ts';
import { plainText } from '../../src/core/text/notation.ts';
import { decideLabels, diagnose } from '../../src/worker/formula.ts';
import { anySettings, PAPER_RULES, range, settingsOf } from '../support/helpers.js';
import * as literal from '../support/literal.js';
import { cyclesOf, edgesOf, girth, proves, RANKS } from '../support/literal-proof.js';

const REGISTERS = {
  prr: literal.prr,
  pcr: (c) => Number(c[0]),
  ccr: (c) => 1 - c[0],
  'c0+c1*c2': (c) => c[0] ^ (c[1] & c[2]),
};
const anyRegister = fc.constantFrom(...Object.keys(REGISTERS));
const anyTree = fc
  .record({
    n: fc.integer({ min: 3, max: 7 }).map(String),
    register: anyRegister,
    rule: fc.constantFrom('jansen', 'random', 'random'),
    k: fc.nat(1000).map(String),
  })
  .map(({ k, ...written }) =>
    parseSettings({ ...written, ...(written.rule === 'random' && { k }) }),
  );

const paperLine = (joining) =>
  lineUp(joining, builtInRanking(paperRankOf(joining.settings), joining), 'falls');
const textsOf = (orders) => orders.map(({ rank, direction }) => `${rank} ${direction}`);

test('a rank holds exactly when the condition of Theorem 3 does', () => {
  let held = 0;
  fc.assert(
    fc.property(anyTree, (settings) => {
      const cycles = cyclesOf(settings.n, REGISTERS[settings.register]);
      const edges = edgesOf(cycles, labelsOf(joinCycles(settings)));
      const expected = Object.entries(RANKS).flatMap(([rank, of]) =>
        ['falls', 'rises']
          .filter((direction) => proves(cycles.map(of), edges, direction))
          .map((direction) => ({ rank, direction })),
      );
      held += expected.length;
      expect(proveAt(settings, { names: RANK_NAMES })).toEqual({ n: settings.n, ranks: expected });
    }),
    { numRuns: 150 },
  );
  expect(held).toBeGreaterThan(100);
});

test.each([
  ['sala', 'least-state falls', 'least-reversed-state falls'],
  ['psi2', 'least-state falls'],
  ['upsilon1', 'greatest-reversed-state rises'],
  ['ccr1', 'least-state falls', 'greatest-state rises'],
  ['granddaddy', 'greatest-state rises', 'fewest-ones rises'],
  ['grandmama', 'fewest-ones falls'],
  ['min-discrepancy', 'least-reversed-state falls', 'fewest-ones falls'],
  ['prefer-same', 'fewest-runs rises'],
  ['huang'],
  ['prefer-opposite'],
])('the ranks that prove %s at n = 4 to 11', (rule, ...expected) => {
  const rows = range(4, 11).map((n) => proveAt(settingsOf({ n, rule }), { names: RANK_NAMES }));
  const found = textsOf(holdingThroughout(rows));
  expect(found).toEqual(expected.length > 0 ? expect.arrayContaining(expected) : []);
});

test('an arrow is a breach exactly when it links equal ranks or points right, and all lead to the first cycle', () => {
  const anyOrder = [fc.constantFrom(...RANK_NAMES), fc.constantFrom('falls', 'rises')];
  fc.assert(
    fc.property(anyTree, ...anyOrder, (settings, rank, direction) => {
      const joining = joinCycles(settings);
      const ranking = namedRanking(rank, joining.cycles);
      const line = lineUp(joining, ranking, direction);
      const { cycles, arrows, breaches } = line;
      expect(arrows.map(([from]) => from).sort()).toEqual(cycles.slice(1).sort());
      arrows.forEach(([from, to], join) => {
        const isTie = ranking.textOf(from) === ranking.textOf(to);
        const isBreach = isTie || cycles.indexOf(to) > cycles.indexOf(from);
        expect(breaches.includes(join)).toBe(isBreach);
        const words = isTie ? 'same rank' : isBreach ? 'wrong way' : 'comes before';
        expect(explainJoin(line, join)).toContain(words);
      });
      expect(conclusionOf(line).includes('no circuit')).toBe(breaches.length === 0);
    }),
  );
});

test('the paper’s order holds for the paper’s rules, and the comparison given is true', () => {
  fc.assert(
    fc.property(anySettings(3, 10, [...PAPER_RULES, 'psi', 'upsilon']), (settings) => {
      const line = paperLine(joinCycles(settings));
      expect([line.breaches, line.cycles[0]]).toEqual([[], line.joining.tree.root]);
      for (const join of line.arrows.keys()) {
        const [less, more] = explainJoin(line, join).match(/`[01]+`/g) ?? ['0', '1'];
        expect(less < more).toBe(true);
      }
    }),
  );
});

test('the order of class Υ is found not to hold for a tree of another class', () => {
  const joining = joinCycles(settingsOf({ n: 8, rule: 'random' }));
  const line = lineUp(joining, builtInRanking('paper', joining), 'falls');
  expect(conclusionOf(line)).not.toContain('no circuit');
});

test('Figure 1 has each kind of reason', () => {
  const line = paperLine(joinCycles(settingsOf({ rule: 'upsilon2', k: 0 })));
  expect([0, 1, 2].map((join) => plainText(explainJoin(line, join)))).toEqual([
    'P8 comes before C1: the cycle of ones is the first of all.',
    'C1 comes before P7: a CCR cycle is followed by its PCR children.',
    'P7 comes before C2: P7 is in C1’s group, and the least state of C1, 000001, is less than that of C2, 000101.',
  ]);
});

test.each([
  ['least-state', '0'],
  ['least-reversed-state', '0'],
  ['greatest-state', '1'],
  ['greatest-reversed-state', '1'],
])('the bands of %s are the longest runs of %s', (rank, bit) => {
  for (const [register, nextBit] of Object.entries(REGISTERS)) {
    const { cycles } = joinCycles(parseSettings({ n: '7', rule: 'jansen', register }));
    const { nameOf } = namedRanking(rank, cycles).bands;
    for (const states of cyclesOf(7, nextBit)) {
      const loop = states.map(([first]) => first).join('');
      const run = Math.max(...(loop + loop).split(literal.not(bit)).map(({ length }) => length));
      const name = nameOf(cycles.cycleOfState[parseInt(states[0], 2)]);
      expect(name).toBe(loop === bit ? 'run ∞' : `run ${run}`);
    }
  }
});

test('the line has room for the PCR at the last n tried, and no register has more cycles than the PCR', () => {
  const necklaces = literal.words(PROOF_ORDERS.to).filter(literal.necklace);
  expect(necklaces.length).toBeLessThanOrEqual(MAX_CYCLES_IN_LINE);
});

test('a typed rank gets the states round the cycle from the least, and is ordered as in Python', () => {
  const joining = joinCycles(settingsOf({ n: 4, rule: 'sala' }));
  const valuesOf = (text) => {
    const { levels, textOf } = rankingOf(joining, 'typed', text);
    return levels.map((level, cycle) => `${level}: ${textOf(cycle)}`);
  };
  expect(valuesOf('states')[1]).toMatch(/\[0010, 0100, 1001\]$/);
  expect(valuesOf('10**20 - 2 * len(states) + n')).toEqual(
    [
      [3, 2],
      [1, -2],
      [1, -2],
      [3, 2],
      [0, -8],
      [2, 0],
    ].map(([level, more]) => `${level}: ${10n ** 20n + BigInt(more)}`),
  );
  expect(
    valuesOf('(len(states), min(states))')
      .map(([level]) => level)
      .join(''),
  ).toBe('034152');
});

test.each([
  ['weight(states)', /no name “weight”/],
  ['u', /A rank may use states, n and k/],
  ['states[1]', /index 1 is outside a list of 1 item/],
  ['1 if len(states) == 1 else states[0]', /cannot say which is less/],
  ['x = 1', /one expression/],
  ['max(range(10**9))', /may have 100,000 items/],
])('the rank %s is refused', (typed, message) => {
  const attempt = () => proveAt(settingsOf({ n: 5, rule: 'sala' }), { names: ['typed'], typed });
  expect(attempt).toThrow(/^The rank has a fault at n = 5\. /);
  expect(attempt).toThrow(message);
});

const anySwaps = fc
  .tuple(fc.integer({ min: 3, max: 7 }), anyRegister)
  .chain(([n, register]) =>
    fc.subarray(literal.words(n - 1)).map((labels) => ({ n, register, labels })),
  );
const swapping = ({ n, register, labels }) =>
  parseSettings({
    n: String(n),
    rule: 'formula',
    register,
    formula: `return u in ${JSON.stringify(labels)}`,
  });

test('the circuit is a shortest one, with its labels in order, and the forest holds every swap once', () => {
  const lengths = new Set();
  fc.assert(
    fc.property(anySwaps, (swaps) => {
      const { n, register, labels } = swaps;
      const { cycles, forest, cutOff, layout } = diagnose(swapping(swaps));
      const { circuit, tree, roots, spare } = forest;
      const shortest = girth(edgesOf(cyclesOf(n, REGISTERS[register]), labels));
      lengths.add(shortest);
      expect(circuit.labels.length || Infinity).toBe(shortest);
      expect(new Set(circuit.labels).size).toBe(circuit.labels.length);
      const endsOf = (u) =>
        ['0', '1'].map((bit) => cycles.cycleOfState[parseInt(bit + u, 2)]).sort();
      circuit.labels.forEach((u, i) =>
        expect(endsOf(u)).toEqual(
          [circuit.cycles[i], circuit.cycles[i + 1] ?? circuit.cycles[0]].sort(),
        ),
      );

      const write = (state) => state.toString(2).padStart(n, '0').slice(1);
      const joins = [...tree.child.keys()].filter((join) => !roots.includes(tree.child[join]));
      const inTrees = joins.map((join) => write(tree.stateInChild[join]));
      expect(inTrees.map(endsOf)).toEqual(
        joins.map((join) => [tree.child[join], tree.parent[join]].sort()),
      );
      expect([...inTrees, ...Array.from(spare, write)].sort()).toEqual(labels);
      expect(roots.map((root) => cutOff.includes(root))).toEqual(roots.map((_, i) => i > 0));
      expect(new Set(Array.from(layout.x, (x, cycle) => `${x} ${layout.y[cycle]}`)).size).toBe(
        cycles.count,
      );
    }),
    { numRuns: 300 },
  );
  expect([...lengths]).toEqual(expect.arrayContaining([1, 2, 3, 4, Infinity]));
});

test('a label’s deciding line is the last that ran, with the test before it if that returns a constant', () => {
  const formula = "w = u + '1'\nif u[0] == '1':\n    return False\nreturn necklace(w)";
  const settings = parseSettings({ n: '4', rule: 'formula', formula });
  const traces = decideLabels({ settings, labels: ['100', '010', '001'] });
  expect(
    traces.map(({ isSwapped, lines }) => [isSwapped, ...lines.map(({ line }) => line)]),
  ).toEqual([
    [false, 2, 3],
    [true, 4],
    [true, 4],
  ]);
});
