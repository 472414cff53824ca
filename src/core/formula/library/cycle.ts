/** The function `cycle(state)`. A long cycle is walked once, and then serves all of its states. */

import { MAX_CHECKED_FORMULA_ORDER, MAX_MAXIMAL_ORDER } from '../../limits.ts';
import { plainSuccessor, type Feedback } from '../../registers/feedback.ts';
import { formatCount } from '../../text/notation.ts';
import { stateBits, stateValue, type Bits } from '../../words/bits.ts';
import { periodOf } from '../../words/necklace.ts';
import { once } from '../../words/once.ts';
import { Fault } from '../fault.ts';
import { allocate, checkLength, spend } from '../values/budget.ts';
import { showValue } from '../values/show.ts';
import { list, Sequence, type Run, type Value } from '../values/values.ts';
import { asWord, inFormOf, windowsOf } from './words.ts';

interface WalkedCycle {
  length: number;
  least: Bits;
  greatest: Bits;
  states: () => Bits[];
}

/** The list that `cycle` gives. It copies the states only when they are needed, which `min`, `max` and `len` avoid. */
export class CycleList extends Sequence {
  constructor(
    /** Undefined once the states are copied, since the list may then be changed. */
    public cycle: WalkedCycle | undefined,
    private readonly first: number,
  ) {
    super('list', []);
  }

  override get items(): Value[] {
    if (this.cycle) {
      checkLength(this.length);
      allocate(8 * this.length);
      const states = this.cycle.states();
      this.held = states.slice(this.first).concat(states.slice(0, this.first));
      this.cycle = undefined;
    }
    return this.held;
  }

  override get length(): number {
    return (this.cycle ?? this.held).length;
  }
}

/** A shorter cycle is walked again faster than it could be looked up. */
const SHORTEST_REMEMBERED = 32;

/** All the states at the largest n where a formula runs on every label. */
const MOST_STATES = 2 ** MAX_CHECKED_FORMULA_ORDER;

/** The long cycles met so far on one register. They outlast a formula, so that every k of a family shares them. */
let remembered = { register: '', places: new Map<number, [WalkedCycle, number]>() };

function walk(successor: (state: number) => number, first: number): number[] {
  const states = [first];
  for (let at = successor(first); at !== first; at = successor(at))
    if (states.push(at) > MOST_STATES)
      throw new Fault(
        `This cycle has more than ${formatCount(MOST_STATES)} states. Choose a smaller n, or a register with short cycles.`,
      );
  spend(states.length / 4);
  return states;
}

function cycleWalker(feedback: Feedback): (state: Bits) => Sequence {
  const [successor, register] = [plainSuccessor(feedback), `${feedback.n} ${feedback.id}`];
  const write = (state: number): Bits => stateBits(state, feedback.n);
  return (state) => {
    if (remembered.register !== register || remembered.places.size > MOST_STATES)
      remembered = { register, places: new Map() };
    const known = remembered.places.get(stateValue(state));
    if (known) return new CycleList(...known);
    const states = walk(successor, stateValue(state));
    if (states.length < SHORTEST_REMEMBERED) return list(states.map(write));
    const cycle = {
      length: states.length,
      least: write(states.reduce((a, b) => Math.min(a, b))),
      greatest: write(states.reduce((a, b) => Math.max(a, b))),
      states: once(() => states.map(write)),
    };
    states.forEach((each, place) => remembered.places.set(each, [cycle, place]));
    return new CycleList(cycle, 0);
  };
}

function readOffLoop({ n, shortCycles }: Feedback, state: Bits): Sequence {
  const loop = shortCycles!.loopOf(state);
  return list(windowsOf(loop.repeat(Math.ceil(n / loop.length) + 1), periodOf(loop), n));
}

export function cycleFunction(feedback: Feedback): Run {
  const { n } = feedback;
  const walker = feedback.name || n > MAX_MAXIMAL_ORDER ? undefined : cycleWalker(feedback);
  return (value) => {
    const state = asWord(value, 'cycle');
    if (state.length !== n)
      throw new Fault(
        `cycle needs a state of n = ${n} bits, such as u + '0', and ${showValue(value)} has ${state.length}.`,
      );
    const states = walker ? walker(state) : readOffLoop(feedback, state);
    if (typeof value === 'string') return states;
    return list(states.items.map((word) => inFormOf(value, word as Bits)));
  };
}
