/** A set of whole numbers below `size`, stored as one bit each. */
export class BitSet {
  private readonly words: Int32Array;

  constructor(size: number) {
    this.words = new Int32Array(Math.ceil(size / 32));
  }

  has(value: number): boolean {
    return ((this.words[value >>> 5] >>> value) & 1) === 1;
  }

  add(value: number): void {
    this.words[value >>> 5] |= 1 << value;
  }

  /** A text that two sets of the same size share exactly if they are equal. */
  key(): string {
    return this.words.join();
  }
}
