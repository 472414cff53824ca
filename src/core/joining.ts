import { conjugate, stateValue } from './bits.ts';
import { isDeBruijn } from './check.ts';
import { tabulateCycles, type CycleTable } from './cycles.ts';
import { openSource } from './generate/open-source.ts';
import { takeBits } from './generate/source.ts';
import { plainSuccessor, type Register } from './register.ts';
import { findRule } from './rules/catalogue.ts';
import { allZeros } from './rules/rule.ts';
import { ruleOf, type Settings } from './settings.ts';

/**
 * A rooted spanning tree of the cycles. Joins count from 0, in the order in which a walk from the
 * root meets them, so each parent is joined before its children.
 */
export interface Tree {
  root: number;
  /** By join: the cycle that it adds, and the one that this is added to. */
  child: Uint32Array;
  parent: Uint32Array;
  /** By join: the pair's state in the child. Its conjugate lies in the parent. */
  stateInChild: Uint32Array;
  /** By cycle: the join that adds it, or −1 for the root. */
  joinOfCycle: Int32Array;
}

/** Everything the pictures need, as plain data. States are numbers. */
export interface Joining {
  settings: Settings;
  cycles: CycleTable;
  tree: Tree;
  /** One period from the all-zero state, one bit a byte. */
  bits: Uint8Array;
  /** The state that starts at each position of the sequence, and the reverse. */
  stateAt: Uint32Array;
  positionOf: Uint32Array;
  isDeBruijn: boolean;
}

export function registerOf({ rule }: Settings): Register {
  return findRule(rule).register;
}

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

/** The join that swaps this state's successor, or −1. */
export function joinAtState({ cycles, tree }: Joining, state: number): number {
  for (const inChild of [state, conjugate(state, cycles.n)]) {
    const join = tree.joinOfCycle[cycles.cycleOfState[inChild]];
    if (join >= 0 && tree.stateInChild[join] === inChild) return join;
  }
  return -1;
}

/** Whether the cycle is part of the growing cycle once `joins` joins are done. */
export function isJoined(tree: Tree, cycle: number, joins: number): boolean {
  return tree.joinOfCycle[cycle] < joins;
}

export function haveSameCycles(a: Joining | undefined, b: Joining | undefined): boolean {
  if (!a || !b) return false;
  return a.settings.n === b.settings.n && registerOf(a.settings) === registerOf(b.settings);
}

/** The two states of a join's pair, the child's first. There are none before the first join. */
export function pairOf({ cycles, tree }: Joining, join: number): number[] {
  return join < 0 ? [] : [tree.stateInChild[join], conjugate(tree.stateInChild[join], cycles.n)];
}
