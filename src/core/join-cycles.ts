import { conjugate, stateValue } from './bits.ts';
import { isDeBruijn } from './check.ts';
import { tabulateCycles, type CycleTable } from './cycles.ts';
import { openSource } from './generate/open-source.ts';
import { takeBits } from './generate/source.ts';
import type { Joining, Tree } from './joining.ts';
import { plainSuccessor, type Register } from './register.ts';
import { allZeros } from './rules/rule.ts';
import { ruleOf, type Settings } from './settings.ts';

function windowsOf(bits: Uint8Array, n: number): Uint32Array {
  const mask = bits.length - 1;
  const states = new Uint32Array(bits.length);
  for (let end = 0, state = 0; end < bits.length + n - 1; end++) {
    state = ((state << 1) | bits[end & mask]) & mask;
    if (end >= n - 1) states[end - n + 1] = state;
  }
  return states;
}

/** Reads the tree off the sequence: a join is where it leaves the register for a new cycle. */
function readTree(register: Register, cycles: CycleTable, walk: Uint32Array, from: number): Tree {
  const { n, count, cycleOfState } = cycles;
  const successor = plainSuccessor(register, n);
  const tree: Tree = {
    root: cycleOfState[walk[from]],
    child: new Uint32Array(count - 1),
    parent: new Uint32Array(count - 1),
    stateInChild: new Uint32Array(count - 1),
    joinOfCycle: new Int32Array(count).fill(-1),
  };
  let joins = 0;
  for (let i = from; i < from + walk.length; i++) {
    const state = walk[i % walk.length];
    const next = walk[(i + 1) % walk.length];
    const entered = cycleOfState[next];
    if (next === successor(state) || entered === tree.root) continue;
    if (tree.joinOfCycle[entered] >= 0) continue;
    tree.child[joins] = entered;
    tree.parent[joins] = cycleOfState[state];
    tree.stateInChild[joins] = conjugate(state, n);
    tree.joinOfCycle[entered] = joins++;
  }
  return tree;
}

/** Runs the rule for one period. For n up to MAX_PICTURE_ORDER. */
export function joinCycles(settings: Settings): Joining {
  const rule = ruleOf(settings);
  const { n, definition } = rule;
  const bits = takeBits(openSource(rule, allZeros(n)), 2 ** n);
  const stateAt = windowsOf(bits, n);
  const positionOf = new Uint32Array(stateAt.length);
  for (let position = 0; position < stateAt.length; position++) {
    positionOf[stateAt[position]] = position;
  }
  const cycles = tabulateCycles(definition.register, n);
  const rootPosition = positionOf[stateValue(definition.rootState(n))];
  const tree = readTree(definition.register, cycles, stateAt, rootPosition);
  return { settings, cycles, tree, bits, stateAt, positionOf, isDeBruijn: isDeBruijn(bits, n) };
}
