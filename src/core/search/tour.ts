import type { Joining } from '../joining/joining.ts';
import { labelOf, stateBits, type Bits } from '../words/bits.ts';
import { reorder, type Exchange } from './exchange.ts';

const ROOT = -1;

/** A spanning tree together with its sequence of states, both kept up to date through exchanges. */
export class Tour {
  readonly n: number;
  readonly stateAt: Int32Array;
  /** By cycle: its state in the pair that joins it to its parent. */
  readonly joinedAt: Int32Array;
  private readonly positionOf: Int32Array;
  private readonly cycleOf: Int32Array;
  private readonly firstBit: number;

  constructor({ cycles, tree, stateAt, positionOf }: Joining) {
    this.n = cycles.n;
    this.stateAt = new Int32Array(stateAt);
    this.joinedAt = tree.joinOfCycle.map((join) => (join < 0 ? ROOT : tree.stateInChild[join]));
    this.positionOf = new Int32Array(positionOf);
    this.cycleOf = new Int32Array(cycles.cycleOfState);
    this.firstBit = 1 << (cycles.n - 1);
  }

  /**
   * Fills in `exchange` to add the pair of the state `added`, and to drop the join that is `climb` steps towards
   * the root from the join of that state's cycle. Returns false if the result would not be a tree.
   */
  propose(added: number, climb: number, exchange: Exchange): boolean {
    const { joinedAt, cycleOf, positionOf, firstBit } = this;
    let dropped = joinedAt[cycleOf[added]];
    for (let i = 0; i < climb && dropped !== ROOT; i++)
      dropped = joinedAt[cycleOf[dropped ^ firstBit]];
    if (dropped === ROOT) return false;
    const a = Math.min(positionOf[added], positionOf[added ^ firstBit]);
    const b = Math.max(positionOf[added], positionOf[added ^ firstBit]);
    const c = Math.min(positionOf[dropped], positionOf[dropped ^ firstBit]);
    const d = Math.max(positionOf[dropped], positionOf[dropped ^ firstBit]);
    exchange.added = added;
    exchange.dropped = dropped;
    exchange.p = Math.min(a, c);
    exchange.q = Math.max(a, c);
    exchange.r = Math.min(b, d);
    exchange.s = Math.max(b, d);
    return exchange.q < exchange.r && (a < c ? b < d : d < b);
  }

  make(exchange: Exchange): void {
    const { joinedAt, cycleOf, positionOf, stateAt, firstBit } = this;
    // Reverse the joins on the path from the added pair to the dropped one: each parent becomes the child.
    for (let state = exchange.added, old = ROOT; old !== exchange.dropped; state = old ^ firstBit) {
      old = joinedAt[cycleOf[state]];
      joinedAt[cycleOf[state]] = state;
    }
    reorder(stateAt, exchange);
    for (let i = exchange.p + 1; i <= exchange.s; i++) positionOf[stateAt[i]] = i;
  }
}

/** The labels of a tree, from a copy of its tour's `joinedAt`. */
export function labelsJoinedAt(joinedAt: Int32Array, n: number): Bits[] {
  const states = joinedAt.filter((state) => state !== ROOT);
  return Array.from(states, (state) => labelOf(stateBits(state, n)));
}
