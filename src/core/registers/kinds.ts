/**
 * What a cycle is called after. A PCR cycle repeats a word, and a CCR cycle a word followed by its
 * complement. FSR stands for any feedback shift register.
 */
export type CycleKind = 'PCR' | 'CCR' | 'PSR' | 'CSR' | 'FSR';

interface Naming {
  /** Cycles are this letter and a number. */
  letter: string;
  /** What the word that stands for a cycle is, and what is written after it. */
  word: 'necklace' | 'co-necklace' | 'least state';
  mark: string;
}

export const KINDS: Record<CycleKind, Naming> = {
  PCR: { letter: 'P', word: 'necklace', mark: '' },
  CCR: { letter: 'C', word: 'co-necklace', mark: '~' },
  PSR: { letter: 'S', word: 'least state', mark: '' },
  CSR: { letter: 'S', word: 'least state', mark: '' },
  FSR: { letter: 'R', word: 'least state', mark: '' },
};
