import { formatCount } from '../text/notation.ts';
import type { MeasureDefinition } from './definition.ts';

/** The length of the shortest linear register that gives a sequence of period 2^n, by Games and Chan. */
function linearComplexity(bits: Uint8Array): number {
  const folded = new Uint8Array(bits.length / 2);
  let current = bits;
  let complexity = 0;
  for (let half = bits.length / 2; half >= 1; half /= 2) {
    let same = 0;
    while (same < half && current[same] === current[half + same]) same++;
    if (same === half) continue;
    complexity += half;
    for (let i = 0; i < half; i++) folded[i] = current[i] ^ current[half + i];
    current = folded;
  }
  return complexity + current[0];
}

/** The least and greatest linear complexity of a de Bruijn sequence of order n ≥ 3. */
const least = (n: number): number => 2 ** (n - 1) + n;
const most = (n: number): number => 2 ** n - 1;
const extremes = (n: number): string[] => [least(n), most(n)].map(formatCount);

export const linearComplexityMeasure: MeasureDefinition = {
  title: 'Linear complexity',
  meaning: 'the shortest linear register that gives it',
  column: 'linear_complexity',
  priority: 2,
  of: linearComplexity,
  bounds: (n) => `from 2^{n−1} + n = ${extremes(n).join(' to 2^{n} − 1 = ')}`,
  least,
  most,
  plotted: { title: 'Linear complexity L, as 2^{n} − L', of: (value, n) => 2 ** n - value },
  describe: (value, n) =>
    formatCount(value) + (n > 2 ? ` (from ${extremes(n).join(' to ')} at this order)` : ''),
};
