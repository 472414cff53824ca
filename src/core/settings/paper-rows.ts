import { parseSettings, type Settings } from './settings.ts';

/** A row of Table 1 or 2 in arXiv 2003.09095. All are at n = 6. */
export interface PaperRow {
  table: number;
  /** The row's number within its half of the table. */
  entry: number;
  /** The parameter as printed. For Ψ₂ and Υ₂ it is the theorem's k plus 1, modulo 12. */
  printedK: string;
  /** The settings that give the row according to the theorems. */
  settings: Settings;
  /** The 64 bits as printed, in hexadecimal. */
  printedBits: string;
}

type Row = [table: number, rule: string, entry: number, printedK: string, k: string, bits: string];

const ROWS: Row[] = [
  [1, 'psi1', 1, '1,6', '1,6', '03f0bdd189cd95a9'],
  [1, 'psi1', 2, '1,2,6', '1,2,6', '03f185d695137b39'],
  [1, 'psi1', 3, '1,3,6', '1,3,6', '03f385de8c4daca9'],
  [1, 'psi1', 4, '1,4,6', '1,4,6', '03f785d189cd95a9'],
  [1, 'psi1', 5, '1,2,3,6', '1,2,3,6', '03f38c2ef4a89b59'],
  [1, 'psi1', 6, '1,2,4,6', '1,2,4,6', '03f78c2eb4a89b39'],
  [1, 'psi1', 7, '1,3,4,6', '1,3,4,6', '03f79c2e8c4daca9'],
  [1, 'psi1', 8, '1,2,3,4,6', '1,2,3,4,6', '03f79c6174a89b59'],
  [1, 'psi2', 1, '1', '12', '03f79c6174a89b59'],
  [1, 'psi2', 2, '2', '1', '03f0bdd189cd95a9'],
  [1, 'psi2', 3, '3', '2', '03f185d695137b39'],
  [1, 'psi2', 4, '4', '3', '03f385de8c4daca9'],
  [1, 'psi2', 5, '5', '4', '03f78c2e95a89cd9'],
  [1, 'psi2', 6, '6', '5', '03f0bdd68c4d9ca9'],
  [1, 'psi2', 7, '7', '6', '03f38c2e95137b59'],
  [1, 'psi2', 8, '8', '7', '03f0bbd189cd95a9'],
  [1, 'psi2', 9, '9', '8', '03f78c2eb4a89b39'],
  [1, 'psi2', 10, '10', '9', '03f385ee8c4daca9'],
  [1, 'psi2', 11, '11', '10', '03f185d2b5139bd9'],
  [1, 'psi2', 12, '12', '11', '03f0bbd68c4d9ca9'],
  [2, 'upsilon1', 1, '1,6', '1,6', '03f442e76a564c6f'],
  [2, 'upsilon1', 2, '1,2,6', '1,2,6', '03f568bb29379c61'],
  [2, 'upsilon1', 3, '1,3,6', '1,3,6', '03f4a1173b56326f'],
  [2, 'upsilon1', 4, '1,4,6', '1,4,6', '03f45ced4ac84c6f'],
  [2, 'upsilon1', 5, '1,2,3,6', '1,2,3,6', '03f569422ec64de7'],
  [2, 'upsilon1', 6, '1,2,4,6', '1,2,4,6', '03f568bb2909bce3'],
  [2, 'upsilon1', 7, '1,3,4,6', '1,3,4,6', '03f4a2e76ac6426f'],
  [2, 'upsilon1', 8, '1,2,3,4,6', '1,2,3,4,6', '03f56945d8c84de7'],
  [2, 'upsilon2', 1, '0', '11', '03f56945d8c84de7'],
  [2, 'upsilon2', 2, '1', '0', '03f442e76a564c6f'],
  [2, 'upsilon2', 3, '2', '1', '03f568bb29379c61'],
  [2, 'upsilon2', 4, '3', '2', '03f4a1173b56326f'],
  [2, 'upsilon2', 5, '4', '3', '03f52b45d9098de7'],
  [2, 'upsilon2', 6, '5', '4', '03f442e76aca4de3'],
  [2, 'upsilon2', 7, '6', '5', '03f56945d8c9bce1'],
  [2, 'upsilon2', 8, '7', '6', '03f422e76a564c6f'],
  [2, 'upsilon2', 9, '8', '7', '03f568bb2909bce3'],
  [2, 'upsilon2', 10, '9', '8', '03f4a2173b56326f'],
  [2, 'upsilon2', 11, '10', '9', '03f52b45d931bce1'],
  [2, 'upsilon2', 12, '11', '10', '03f422e76aca4de3'],
];

export const PAPER_ROWS: PaperRow[] = ROWS.map(
  ([table, rule, entry, printedK, k, printedBits]) => ({
    table,
    entry,
    printedK,
    settings: parseSettings({ n: '6', rule, k }),
    printedBits,
  }),
);

/** The rows that print exactly these bits. It compares the bits, so any rule may match. */
export function rowsPrinting(bits: Uint8Array): PaperRow[] {
  if (bits.length !== 64) return [];
  const value = BigInt(`0b${bits.join('')}`);
  return PAPER_ROWS.filter(({ printedBits }) => BigInt(`0x${printedBits}`) === value);
}
