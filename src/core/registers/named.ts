/** The five registers that have names. Their cycles are short at every n. */

import { complement, countOnes, type Bits } from '../words/bits.ts';
import { countCcrCycles, countPcrCycles } from '../words/counting.ts';
import type { Feedback, Product } from './feedback.ts';
import type { CycleKind } from './kinds.ts';
import type { NamedRegister } from './register.ts';

const pcrLoop = (word: Bits): Bits => word;
const ccrLoop = (word: Bits): Bits => word + complement(word);

type Naming = Pick<NamedRegister, 'title' | 'formula'> & { name: CycleKind | 'PRR' };

/** Unless `define` says otherwise, the cycles are all of the kind that has the register's name. */
function named(
  naming: Naming,
  define: (n: number) => Pick<Feedback, 'terms' | 'shortCycles'> & Partial<Feedback>,
): NamedRegister {
  const [id, kind] = [naming.name.toLowerCase(), naming.name as CycleKind];
  const known = new Map<number, Feedback>();
  function at(n: number): Feedback {
    if (!known.has(n))
      known.set(n, {
        ...naming,
        n,
        id,
        kinds: [kind],
        kindOf: () => kind,
        wordLength: n,
        ...define(n),
      });
    return known.get(n)!;
  }
  return { ...naming, text: id, at };
}

export const PRR = named(
  { name: 'PRR', title: 'pure run-length register', formula: 'c_{0} ⊕ c_{1} ⊕ c_{n−1}' },
  (n) => ({
    terms: [[0], [1], [n - 1]],
    kinds: ['PCR', 'CCR'],
    kindOf: (state) => (state[0] === state.at(-1) ? 'PCR' : 'CCR'),
    wordLength: n - 1,
    shortCycles: {
      longest: 2 * (n - 1),
      loopOf: (state) => (state[0] === state.at(-1) ? pcrLoop : ccrLoop)(state.slice(0, -1)),
      count: (kind) => (kind === 'PCR' ? countPcrCycles : countCcrCycles)(n - 1),
    },
  }),
);

export const PCR = named(
  { name: 'PCR', title: 'pure cycling register', formula: 'c_{0}' },
  (n) => ({
    terms: [[0]],
    shortCycles: { longest: n, loopOf: pcrLoop, count: () => countPcrCycles(n) },
  }),
);

export const CCR = named(
  { name: 'CCR', title: 'complemented cycling register', formula: 'c_{0} ⊕ 1' },
  (n) => ({
    terms: [[0], []],
    shortCycles: { longest: 2 * n, loopOf: ccrLoop, count: () => countCcrCycles(n) },
  }),
);

const allCells = (n: number): Product[] => Array.from({ length: n }, (_, cell) => [cell]);

// A cycle of the PSR repeats a word of n + 1 bits of even weight, and a cycle of the CSR one of odd weight.
export const PSR = named(
  { name: 'PSR', title: 'pure summing register', formula: 'c_{0} ⊕ … ⊕ c_{n−1}' },
  (n) => ({
    terms: allCells(n),
    shortCycles: {
      longest: n + 1,
      loopOf: (state) => `${state}${countOnes(state) % 2}`,
      count: () => countPcrCycles(n + 1) - countCcrCycles(n + 1),
    },
  }),
);

export const CSR = named(
  { name: 'CSR', title: 'complemented summing register', formula: 'c_{0} ⊕ … ⊕ c_{n−1} ⊕ 1' },
  (n) => ({
    terms: [...allCells(n), []],
    shortCycles: {
      longest: n + 1,
      loopOf: (state) => `${state}${1 - (countOnes(state) % 2)}`,
      count: () => countCcrCycles(n + 1),
    },
  }),
);

export const NAMED_REGISTERS = [PRR, PCR, CCR, PSR, CSR];
