import type { Cost } from './cost.ts';
import type { Exchange } from './exchange.ts';
import type { Tour } from './tour.ts';

/**
 * The cost for discrepancy: Σ bʰ × Σ b⁻ʰ over the running balance h, for a base b above 1. The highest
 * and lowest values of h weigh most. An exchange adds a constant to h in each of three stretches, so
 * with prefix sums of bʰ and b⁻ʰ, the new cost takes only a few multiplications.
 */
export class BalanceCost implements Cost {
  readonly candidates: number;
  readonly temperature: number;
  value = 0;
  current = 0;
  private readonly stateAt: Int32Array;
  private readonly balance: Int32Array;
  private readonly highs: Float64Array;
  private readonly lows: Float64Array;
  /** The powers of b, for exponents from −2d to 2d, where d is the discrepancy. */
  private powers = new Float64Array(0);

  constructor({ stateAt }: Tour) {
    const { length } = stateAt;
    this.candidates = Math.max(4, length / 128);
    this.temperature = 150 / length;
    this.stateAt = stateAt;
    this.balance = new Int32Array(length);
    this.highs = new Float64Array(length);
    this.lows = new Float64Array(length);
    this.update();
  }

  after({ p, q, r, s }: Exchange): number {
    const { balance: h, highs, lows, powers } = this;
    const [zero, last] = [2 * this.value, h.length - 1];
    // How far each of the three stretches rises.
    const first = h[s] - h[q];
    const second = h[s] - h[r] - h[q] + h[p];
    const third = h[p] - h[r];
    const high =
      highs[last] -
      highs[s] +
      highs[p] +
      (highs[q] - highs[p]) * powers[zero + first] +
      (highs[r] - highs[q]) * powers[zero + second] +
      (highs[s] - highs[r]) * powers[zero + third];
    const low =
      lows[last] -
      lows[s] +
      lows[p] +
      (lows[q] - lows[p]) * powers[zero - first] +
      (lows[r] - lows[q]) * powers[zero - second] +
      (lows[s] - lows[r]) * powers[zero - third];
    return high * low;
  }

  estimate(exchange: Exchange): number {
    return this.after(exchange);
  }

  update(): void {
    const { stateAt, balance, highs, lows } = this;
    let [h, least, most] = [0, 0, 0];
    for (let i = 0; i < balance.length; i++) {
      balance[i] = h += 2 * (stateAt[i] & 1) - 1;
      if (h < least) least = h;
      if (h > most) most = h;
    }
    if (most - least !== this.value) this.powers = powersFor(most - least);
    this.value = most - least;

    const { powers } = this;
    const zero = 2 * this.value;
    let high = 0;
    let low = 0;
    for (let i = 0; i < balance.length; i++) {
      highs[i] = high += powers[zero + balance[i]];
      lows[i] = low += powers[zero - balance[i]];
    }
    this.current = high * low;
  }
}

/**
 * The base b grows as the discrepancy falls. The weights of the highest and lowest balance differ by a
 * factor below e²⁸, so a floating-point sum does not lose the smaller ones.
 */
function powersFor(discrepancy: number): Float64Array<ArrayBuffer> {
  const root = 1 + 7 / discrepancy;
  const base = root * root * root * root;
  const zero = 2 * discrepancy;
  const powers = new Float64Array(2 * zero + 1).fill(1);
  for (let i = 1; i <= zero; i++) {
    powers[zero + i] = powers[zero + i - 1] * base;
    powers[zero - i] = 1 / powers[zero + i];
  }
  return powers;
}
