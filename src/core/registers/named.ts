/** The five registers whose cycles are short and known at every n. */

import { complement, countOnes, type Bits } from '../words/bits.ts';
import { countCcrCycles, countPcrCycles } from '../words/counting.ts';
import type { CycleKind } from './kinds.ts';
import type { Product, Register } from './register.ts';

const pcrLoop = (word: Bits): Bits => word;
const ccrLoop = (word: Bits): Bits => word + complement(word);

/** Caches the terms for each n, since the plain rule asks for them at every bit. */
function byOrder(termsOf: (n: number) => Product[]): (n: number) => Product[] {
  const known = new Map<number, Product[]>();
  return (n) => known.get(n) ?? known.set(n, termsOf(n)).get(n)!;
}

function ofOneKind(
  kind: CycleKind,
): Pick<Register, 'id' | 'name' | 'kinds' | 'kindOf' | 'wordLength'> {
  return {
    id: kind.toLowerCase(),
    name: kind,
    kinds: [kind],
    kindOf: () => kind,
    wordLength: (n) => n,
  };
}

export const PRR: Register = {
  id: 'prr',
  name: 'PRR',
  title: 'pure run-length register',
  terms: byOrder((n) => [[0], [1], [n - 1]]),
  formula: 'c_{0} ⊕ c_{1} ⊕ c_{n−1}',
  kinds: ['PCR', 'CCR'],
  kindOf: (state) => (state[0] === state.at(-1) ? 'PCR' : 'CCR'),
  wordLength: (n) => n - 1,
  theory: {
    loopOf: (state) => (state[0] === state.at(-1) ? pcrLoop : ccrLoop)(state.slice(0, -1)),
    count: (n, kind) => (kind === 'PCR' ? countPcrCycles : countCcrCycles)(n - 1),
  },
};

export const PCR: Register = {
  ...ofOneKind('PCR'),
  title: 'pure cycling register',
  terms: byOrder(() => [[0]]),
  formula: 'c_{0}',
  theory: { loopOf: pcrLoop, count: countPcrCycles },
};

export const CCR: Register = {
  ...ofOneKind('CCR'),
  title: 'complemented cycling register',
  terms: byOrder(() => [[0], []]),
  formula: 'c_{0} ⊕ 1',
  theory: { loopOf: ccrLoop, count: countCcrCycles },
};

const allCells = (n: number): Product[] => Array.from({ length: n }, (_, cell) => [cell]);

// A cycle of the PSR repeats a word of n + 1 bits of even weight, and a cycle of the CSR one of odd weight.
export const PSR: Register = {
  ...ofOneKind('PSR'),
  title: 'pure summing register',
  terms: byOrder(allCells),
  formula: 'c_{0} ⊕ … ⊕ c_{n−1}',
  theory: {
    loopOf: (state) => `${state}${countOnes(state) % 2}`,
    count: (n) => countPcrCycles(n + 1) - countCcrCycles(n + 1),
  },
};

export const CSR: Register = {
  ...ofOneKind('CSR'),
  title: 'complemented summing register',
  terms: byOrder((n) => [...allCells(n), []]),
  formula: 'c_{0} ⊕ … ⊕ c_{n−1} ⊕ 1',
  theory: {
    loopOf: (state) => `${state}${1 - (countOnes(state) % 2)}`,
    count: (n) => countCcrCycles(n + 1),
  },
};

export const NAMED_REGISTERS = [PRR, PCR, CCR, PSR, CSR];

/** How many cycles a named register has. Undefined for a typed register. */
export function countCycles({ kinds, theory }: Register, n: number): bigint | undefined {
  return theory && kinds.reduce((sum, kind) => sum + theory.count(n, kind), 0n);
}
