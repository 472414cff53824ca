/** The function `cycle(state)`. A long cycle is walked once, and then serves all of its states. */

import { MAX_MAXIMAL_ORDER } from '../../limits.ts';
import { plainSuccessor, type Feedback } from '../../registers/feedback.ts';
import { stateBits, stateValue, type Bits } from '../../words/bits.ts';
import { periodOf } from '../../words/necklace.ts';
import { Fault } from '../fault.ts';
import { allocate, checkLength, spend } from '../values/budget.ts';
import { showValue } from '../values/show.ts';
import { list, Sequence, type Run, type Value } from '../values/values.ts';
import { asWord, inFormOf, windowsOf } from './words.ts';

interface WalkedCycle {
  states: Bits[];
  least: Bits;
  greatest: Bits;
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
      const { states } = this.cycle;
      allocate(8 * states.length);
      this.held = states.slice(this.first).concat(states.slice(0, this.first));
      this.cycle = undefined;
    }
    return this.held;
  }

  override get length(): number {
    return (this.cycle?.states ?? this.held).length;
  }
}

/** A shorter cycle is walked again faster than it could be looked up. */
const SHORTEST_REMEMBERED = 32;
const MOST_STATES_REMEMBERED = 2 ** 20;

/** The long cycles met so far on one register. They outlast a formula, so that every k of a family shares them. */
let remembered = { register: '', places: new Map<number, [WalkedCycle, number]>() };

function cycleWalker(feedback: Feedback): (state: Bits) => Sequence {
  const [successor, register] = [plainSuccessor(feedback), `${feedback.n} ${feedback.id}`];
  return (state) => {
    if (remembered.register !== register || remembered.places.size > MOST_STATES_REMEMBERED)
      remembered = { register, places: new Map() };
    const numbers = [stateValue(state)];
    const known = remembered.places.get(numbers[0]);
    if (known) return new CycleList(...known);
    for (let at = successor(numbers[0]); at !== numbers[0]; at = successor(at))
      checkLength(numbers.push(at));
    spend(numbers.length * 0.75);
    const states = numbers.map((number) => stateBits(number, feedback.n));
    if (states.length < SHORTEST_REMEMBERED) return list(states);
    const cycle = {
      states,
      least: states.reduce((a, b) => (b < a ? b : a)),
      greatest: states.reduce((a, b) => (b > a ? b : a)),
    };
    numbers.forEach((number, place) => remembered.places.set(number, [cycle, place]));
    return new CycleList(cycle, 0);
  };
}

function readOffLoop({ n, shortCycles }: Feedback, state: Bits): Sequence {
  const loop = shortCycles!.loopOf(state);
  return list(windowsOf(loop.repeat(Math.ceil(n / loop.length) + 1), periodOf(loop), n));
}

export function cycleFunction(feedback: Feedback): Run {
  const { n } = feedback;
  const walk = feedback.name || n > MAX_MAXIMAL_ORDER ? undefined : cycleWalker(feedback);
  return (value) => {
    const state = asWord(value, 'cycle');
    if (state.length !== n)
      throw new Fault(
        `cycle needs a state of n = ${n} bits, such as u + '0', and ${showValue(value)} has ${state.length}.`,
      );
    const states = walk ? walk(state) : readOffLoop(feedback, state);
    if (typeof value === 'string') return states;
    return list(states.items.map((word) => inFormOf(value, word as Bits)));
  };
}
