import type { Word } from '../words/symbols.ts';
import type { Positions } from './positions/positions.ts';
import { takeBits, type BitSource } from './source.ts';

/** An endless supply of a sequence's symbols. Each call fills the array with the next ones. */
export type SymbolSource = (symbols: Uint8Array) => void;

/** A whole period or a shorter loop, over any alphabet. `openSequence` makes one from a spec. */
export interface Sequence {
  n: number;
  length: bigint;
  /** Whether this window of n symbols occurs. In a whole period, every window does. */
  has(window: Word): boolean;
  /** Gives one symbol per byte. Ask for a multiple of 32 symbols in each call but the last. */
  symbolsFrom(start: Word): SymbolSource;
  /** Gives 32 bits per word. Only for an alphabet of two symbols. */
  bitsFrom(start: Word): BitSource;
  /** Throws an InputError if the sequence is too long for positions to be found. */
  positions(): Positions;
}

/** Makes `symbolsFrom` out of `bitsFrom`. */
export function unpacking(bitsFrom: Sequence['bitsFrom']): Sequence['symbolsFrom'] {
  return (start) => {
    const source = bitsFrom(start);
    return (symbols) => symbols.set(takeBits(source, symbols.length));
  };
}

/** Makes `bitsFrom` out of `symbolsFrom`. */
export function packing(symbolsFrom: Sequence['symbolsFrom']): Sequence['bitsFrom'] {
  return (start) => {
    const source = symbolsFrom(start);
    return (words) => {
      const bits = new Uint8Array(32 * words.length);
      source(bits);
      for (let i = 0; i < bits.length; i++) words[i >>> 5] = (words[i >>> 5] << 1) | bits[i];
    };
  };
}

export function takeSymbols(sequence: Sequence, start: Word, length: number): Uint8Array {
  const symbols = new Uint8Array(length);
  sequence.symbolsFrom(start)(symbols);
  return symbols;
}
