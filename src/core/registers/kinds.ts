/**
 * The kind of a cycle, named after a register. A PCR cycle repeats a word, and a CCR cycle repeats a
 * word followed by its complement. FSR stands for any feedback shift register.
 */
export type CycleKind = 'PCR' | 'CCR' | 'PSR' | 'CSR' | 'FSR';

interface Naming {
  /** The letter in a cycle's name, such as the P of P₅. */
  letter: string;
  /**
   * `word` is the term for the word that stands for a cycle in lists. `mark` is written after that
   * word, as in `001~`.
   */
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
