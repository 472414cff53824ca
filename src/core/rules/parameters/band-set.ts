import { InputError, quote } from '../../text/input-error.ts';
import { readWholeNumber } from '../../text/whole-number.ts';
import type { Parameter } from './parameter.ts';

/** K always contains 1 and n. Its optional members, 2 … n − 2, are stored as the bits of a bigint, lowest first. */
export function memberBit(member: number): bigint {
  return 1n << BigInt(member - 2);
}

export function membersOf(k: bigint, n: number): number[] {
  const flags = [...k.toString(2)].reverse().slice(0, n - 3);
  return [1, ...flags.flatMap((flag, i) => (flag === '1' ? [i + 2] : [])), n];
}

/** For each weight below n, the largest member of K that does not exceed it. */
export function bandsOf(k: bigint, n: number): number[] {
  const members = new Set(membersOf(k, n));
  const bands = [0];
  for (let weight = 1; weight < n; weight++) {
    bands.push(members.has(weight) ? weight : bands[weight - 1]);
  }
  return bands;
}

function allowed(n: number): string {
  if (n === 3) return 'the set {1,3}';
  return `a set that holds 1 and ${n}, and may hold ${n === 4 ? '2' : `numbers from 2 to ${n - 2}`}`;
}

function parse(text: string, n: number): bigint {
  let k = 0n;
  for (const item of text.normalize('NFKC').match(/[^\s,;{}()[\]]+/g) ?? []) {
    const member = Number(readWholeNumber(item));
    if (member === 1 || member === n) continue;
    if (!(member >= 2 && member <= n - 2)) {
      throw new InputError(`At n = ${n}, K must be ${allowed(n)}; it cannot hold ${quote(item)}.`);
    }
    k |= memberBit(member);
  }
  return k;
}

/** The set K of Theorems 7 and 11, which cuts the weights into bands. */
export const BAND_SET: Parameter = {
  form: 'set',
  noun: 'Set',
  symbol: 'K',
  first: 0n,
  count: (n) => 1n << BigInt(n - 3),
  summary: 'a set K that holds 1 and n, and may hold numbers from 2 to n−2, such as 1,3,6 at n = 6',
  parse,
  format: (k, n) => membersOf(k, n).join(','),
};
