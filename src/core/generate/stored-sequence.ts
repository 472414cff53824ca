import { once } from '../words/once.ts';
import { valuesOfWord, wordOfValues, type Word } from '../words/symbols.ts';
import { forEachWindow } from '../words/windows.ts';
import { packing, type Sequence, type SymbolSource } from './sequence.ts';

/** A loop that is held in memory, a symbol to a byte. Its windows must all differ. */
export function storedSequence(loop: Uint8Array, n: number, base: number): Sequence {
  const positionByWindow = once(() => {
    const table = new Int32Array(base ** n).fill(-1);
    forEachWindow(loop, n, loop.length, (window, at) => void (table[window] = at), base);
    return table;
  });
  const positionOf = (window: Word): number =>
    positionByWindow()[valuesOfWord(window).reduce((value, symbol) => value * base + symbol, 0)];

  function sourceAt(position: number): SymbolSource {
    return (symbols) => {
      for (let i = 0; i < symbols.length; i++) {
        symbols[i] = loop[position++];
        if (position === loop.length) position = 0;
      }
    };
  }

  function stateAt(position: bigint): Word {
    const window = new Uint8Array(n);
    sourceAt(Number(position))(window);
    return wordOfValues(window);
  }

  const symbolsFrom = (start: Word): SymbolSource => sourceAt(positionOf(start));
  return {
    n,
    length: BigInt(loop.length),
    has: (window) => positionOf(window) >= 0,
    symbolsFrom,
    bitsFrom: packing(symbolsFrom),
    positions: () => ({ positionOf: (window) => BigInt(positionOf(window)), stateAt }),
  };
}
